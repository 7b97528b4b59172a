{{- /* Hugo's own feed has footnote marks and the table of contents in its summaries. */ -}}
{{ `<?xml version="1.0" encoding="utf-8"?>` | safeHTML }}
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom">
  <channel>
    <title>{{ if not .IsHome }}{{ .Title }} · {{ end }}{{ site.Title }}</title>
    <link>{{ .Permalink }}</link>
    <description>{{ site.Params.description }}</description>
    <language>{{ (partialCached "language.html" site site.Language.Lang).code }}</language>
    <atom:link href="{{ (.OutputFormats.Get "rss").Permalink }}" rel="self" type="application/rss+xml"/>
    {{- $limit := site.Config.Services.RSS.Limit }}
    {{- range first (cond (gt $limit 0) $limit 50) (partial "posts.html" .) }}
    <item>
      <title>{{ .Title }}</title>
      <link>{{ .Permalink }}</link>
      <guid>{{ .Permalink }}</guid>
      {{- if not .Date.IsZero }}
      <pubDate>{{ .Date.Format "Mon, 02 Jan 2006 15:04:05 -0700" | safeHTML }}</pubDate>
      {{- end }}
      <description>{{ (partialCached "summaries.html" . site.Language.Lang).Get .RelPermalink }}</description>
    </item>
    {{- end }}
  </channel>
</rss>
