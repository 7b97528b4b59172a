;;; oxhugo-test.el --- Tests of oxhugo.el with the real program  -*- lexical-binding: t; no-byte-compile: t; -*-

;;; Commentary:

;; src/dev/test-emacs runs these, with `oxhugo-program' set.

;;; Code:

(require 'ert)
(require 'ert-x)
(require 'org-capture)
(require 'ox)
(require 'oxhugo)
(require 'url)

(defun oxhugo-test-post (heading name &optional text)
  "Return a subtree post with HEADING, the page NAME and TEXT."
  (format "* %s\n:PROPERTIES:\n:EXPORT_FILE_NAME: %s\n:END:\n%s\n" heading name (or text "Text.")))

(defconst oxhugo-test-blog
  (concat "Preamble.\n"
          (oxhugo-test-post "DONE Tern" "tern" "Flies far.")
          (oxhugo-test-post "TODO Gull" "gull" "Steals chips.")
          (oxhugo-test-post "Diary :noexport:" "diary" "Secret.")))

(defun oxhugo-test-write (file text)
  "Make FILE hold TEXT."
  (make-directory (file-name-directory (expand-file-name file)) t)
  (let ((coding-system-for-write 'utf-8-unix))
    (write-region text nil file nil 'silent)))

(defun oxhugo-test-read (file)
  "Return the text of FILE."
  (with-temp-buffer
    (let ((coding-system-for-read 'utf-8))
      (insert-file-contents file))
    (buffer-string)))

(defun oxhugo-test-await (predicate)
  "Wait until PREDICATE holds, and return its value."
  (let ((deadline (time-add nil 120)))
    (while (and (not (funcall predicate)) (time-less-p nil deadline))
      (accept-process-output nil 0.05)))
  (should (funcall predicate)))

(defun oxhugo-test-settle ()
  "Wait until all runs have ended."
  (oxhugo-test-await (lambda () (null oxhugo--jobs))))

(defvar oxhugo-test-site nil "The folder of the present test's site.")

(defun oxhugo-test-path (name)
  "Return the absolute name of the site's file NAME."
  (expand-file-name name oxhugo-test-site))

(defun oxhugo-test-pages ()
  "Return the names of the site's pages."
  (let ((folder (oxhugo-test-path "content/posts")))
    (and (file-exists-p folder) (directory-files folder nil "\\.md\\'"))))

(defun oxhugo-test-visit (name &optional text)
  "Switch to the site's file NAME, which is first given TEXT if any."
  (when text
    (oxhugo-test-write (oxhugo-test-path name) text))
  (find-file (oxhugo-test-path name)))

(defun oxhugo-test-go (text)
  "Move to the start of the first TEXT."
  (goto-char (point-min))
  (search-forward text)
  (goto-char (match-beginning 0)))

(defun oxhugo-test-save ()
  "Save the buffer as if it was changed, and wait for what follows."
  (set-buffer-modified-p t)
  (save-buffer)
  (oxhugo-test-settle))

(defun oxhugo-test-dispatch (keys)
  "Type KEYS into Org's export dispatcher."
  (let ((org-export-dispatch-use-expert-ui t)
        (unread-command-events (listify-key-sequence keys)))
    (org-export-dispatch))
  (oxhugo-test-settle))

(defmacro oxhugo-test (name &rest body)
  "Define the test NAME, which runs BODY in the blog of a new site.
The site's folder has a name that no shell would leave alone."
  (declare (indent 1))
  `(ert-deftest ,name ()
     (let* ((scratch (file-truename (make-temp-file "oxhugo" t)))
            (oxhugo-test-site (expand-file-name "my 'sité' $(x); &/" scratch))
            (before (buffer-list))
            (make-backup-files nil)
            (create-lockfiles nil))
       (unwind-protect
           (save-current-buffer
             (oxhugo-test-write (oxhugo-test-path "hugo.toml") "baseURL = 'https://example.org/birds/'\n")
             (oxhugo-test-write (oxhugo-test-path "oxhugo.toml") "")
             (oxhugo-test-visit "content-org/blog.org" oxhugo-test-blog)
             ,@body)
         (oxhugo--finish)
         (dolist (buffer (seq-difference (buffer-list) before))
           (when (buffer-live-p buffer)
             (with-current-buffer buffer (set-buffer-modified-p nil))
             (kill-buffer buffer)))
         (delete-directory scratch t)))))

;;;; Exporting

(oxhugo-test oxhugo-exports-the-unsaved-post-at-point-when-narrowed
  (oxhugo-test-go "Steals")
  (org-narrow-to-subtree)
  (insert "Ünsaved. ")
  (oxhugo-export-post)
  (should oxhugo--jobs)
  (oxhugo-test-settle)
  (should (equal (oxhugo-test-pages) '("gull.md")))
  (should (string-search "Ünsaved. Steals" (oxhugo-test-read (oxhugo-test-path "content/posts/gull.md")))))

(oxhugo-test oxhugo-dispatcher-has-the-keys-of-ox-hugo
  (oxhugo-test-go "Flies")
  (oxhugo-test-dispatch "Ht")
  (should (string-search "Flies far." (with-current-buffer "*oxhugo page*" (buffer-string))))
  (should-not (oxhugo-test-pages))
  (oxhugo-test-dispatch "HH")
  (should (equal (oxhugo-test-pages) '("tern.md")))
  (oxhugo-test-dispatch "HA")
  (should (equal (oxhugo-test-pages) '("gull.md" "tern.md"))))

(oxhugo-test oxhugo-dispatcher-leaves-its-key-to-ox-hugo
  (let (theirs)
    (org-export-define-backend 'hugo nil
      :menu-entry `(?H "Stand-in" ((?H "Post" ,(lambda (&rest _) (setq theirs t))))))
    (unwind-protect
        (progn
          (provide 'ox-hugo)
          (oxhugo-test-go "Flies")
          (oxhugo-test-dispatch "HH")
          (should theirs)
          (should-not (oxhugo-test-pages))
          (oxhugo-test-dispatch "XH")
          (should (equal (oxhugo-test-pages) '("tern.md"))))
      (set 'features (remq 'ox-hugo (symbol-value 'features)))
      (setq org-export-registered-backends
            (remq (org-export-get-backend 'hugo) org-export-registered-backends))
      (oxhugo--join-dispatcher))))

(oxhugo-test oxhugo-next-error-goes-to-a-problem-of-an-export
  (oxhugo-test-visit "content-org/-odd $name.org" "#+title: Odd\n\nSee [[*Nowhere]].\n")
  (oxhugo-export-file)
  (oxhugo-test-settle)
  (next-error)
  (should (looking-at-p "\\[\\[\\*Nowhere")))

(oxhugo-test oxhugo-says-why-nothing-was-exported
  (oxhugo-export-post)
  (oxhugo-test-settle)
  (let ((oxhugo-program "no-such-oxhugo"))
    (oxhugo-export-file))
  (should-not oxhugo--jobs)
  (let ((messages (with-current-buffer (messages-buffer) (buffer-string))))
    (should (string-search "is in no post" messages))
    (should (string-search "Cannot find no-such-oxhugo" messages))))

(oxhugo-test oxhugo-local-variables-choose-no-program-and-run-no-code
  (let ((other (oxhugo-test-path "bin/oxhugo"))
        (enable-local-variables :all))
    (oxhugo-test-write other "#!/bin/sh\ntouch \"$0.ran\"\n")
    (set-file-modes other #o755)
    (oxhugo-test-write (oxhugo-test-path "content-org/code/.dir-locals.el")
                       (format "%S" `((nil (oxhugo-program . ,other) (oxhugo-run-code . t)
                                           (process-environment "JAVA_HOME=/nowhere")))))
    (oxhugo-test-visit "content-org/code/sum.org"
                       "#+title: Sum\n#+begin_src sh :exports both\necho $((6 * 7))\n#+end_src\n")
    (should (and oxhugo-run-code (equal oxhugo-program other)))
    (oxhugo-export-file)
    (oxhugo-test-settle)
    (should-not (file-exists-p (concat other ".ran")))
    (should-not (string-search "42" (oxhugo-test-read (oxhugo-test-path "content/posts/sum.md"))))
    (setq-default oxhugo-run-code t)
    (unwind-protect (oxhugo-export-file)
      (setq-default oxhugo-run-code nil))
    (oxhugo-test-settle)
    (should (string-search "42" (oxhugo-test-read (oxhugo-test-path "content/posts/sum.md"))))))

;;;; The mode

(defun oxhugo-test-state-at (text)
  "Return the state of the post that holds TEXT."
  (oxhugo-test-go text)
  (oxhugo-state-at-point))

(oxhugo-test oxhugo-mode-exports-on-save-and-knows-each-state
  (oxhugo-mode)
  (oxhugo-test-settle)
  (should-not (oxhugo-test-pages))
  (should (equal (mapcar #'oxhugo-test-state-at '("Preamble" "* DONE" "far" "* TODO" "Secret"))
                 '("private" "public" "public" "draft" "private")))
  (oxhugo-test-go " :noexport:")
  (delete-region (point) (line-end-position))
  (oxhugo-test-save)
  (should (equal (oxhugo-test-pages) '("diary.md" "gull.md" "tern.md")))
  (goto-char (point-max))
  (should (equal (oxhugo-state-at-point) "public"))
  (oxhugo-mode -1)
  (should-not (oxhugo-state-at-point)))

(oxhugo-test oxhugo-mode-does-not-call-a-failed-post-private
  (oxhugo-test-visit "content-org/bad.org" "#+title: Bad\n#+hugo_draft: perhaps\n")
  (oxhugo-mode)
  (oxhugo-test-settle)
  (should (equal (oxhugo-state-at-point) "failed")))

(oxhugo-test oxhugo-mode-leaves-other-files-alone
  (oxhugo-test-visit "TODO.org" "#+title: Chores\n")
  (oxhugo-mode)
  (oxhugo-test-save)
  (should-not (oxhugo-test-pages))
  (should-not (oxhugo-state-at-point))
  (should-not flymake-mode))

(oxhugo-test oxhugo-mode-keeps-outside-notes-under-the-rules-of-their-site
  (oxhugo-test-write (oxhugo-test-path "oxhugo.toml")
                     "base-dir = '.'\nsources = ['../notes']\npublish-tags = ['public']\n")
  (let ((oxhugo-site oxhugo-test-site))
    (pcase-dolist (`(,name ,tags) '(("open" "public") ("shut" "")))
      (oxhugo-test-visit (format "../notes/%s.org" name) (format "#+title: A\n#+filetags: %s\n" tags))
      (oxhugo-mode)
      (oxhugo-test-save)))
  (should (equal (oxhugo-state-at-point) "private"))
  (should (equal (oxhugo-test-pages) '("open.md"))))

(oxhugo-test oxhugo-mode-exports-the-last-of-quick-saves-of-a-killed-buffer
  (oxhugo-mode)
  (dolist (word '("One " "Two "))
    (oxhugo-test-go "Flies")
    (insert word)
    (save-buffer))
  (kill-buffer)
  (oxhugo-test-settle)
  (should (string-search "One Two Flies" (oxhugo-test-read (oxhugo-test-path "content/posts/tern.md")))))

(oxhugo-test oxhugo-mode-shows-problems-at-their-places-until-they-are-mended
  (oxhugo-mode)
  (oxhugo-test-go "chips")
  (insert "😀\t[[*Nowhere]] ")
  (oxhugo-test-save)
  (pcase-let ((`(,problem . ,more) (flymake-diagnostics)))
    (should-not more)
    (should (eq (flymake-diagnostic-type problem) :error))
    (should (string-search "[broken-link]" (flymake-diagnostic-text problem)))
    (should (equal (delete-and-extract-region (flymake-diagnostic-beg problem)
                                              (flymake-diagnostic-end problem))
                   "[[*Nowhere]]")))
  (oxhugo-test-save)
  (should-not oxhugo--problems)
  (should-not (flymake-diagnostics)))

;;;; Starting and linking posts

(oxhugo-test oxhugo-new-post-goes-to-the-place-for-its-text
  (oxhugo-new-post "--Grebe \"é\" $HOME" t)
  (insert "Dives.\n")
  (should (string-search "Grebe \"é\" $HOME" (org-get-heading)))
  (oxhugo-export-post)
  (oxhugo-test-settle)
  (should (string-suffix-p "\n\nDives.\n" (oxhugo-test-read (oxhugo-test-path (concat "content/posts/" (car (oxhugo-test-pages))))))))

(oxhugo-test oxhugo-new-post-says-that-a-note-is-private
  (oxhugo-test-write (oxhugo-test-path "oxhugo.toml") "publish-tags = ['public']\n")
  (oxhugo-new-post "Grebe")
  (should (string-search "private until" (with-current-buffer (messages-buffer) (buffer-string)))))

(oxhugo-test oxhugo-new-post-passes-a-refusal-on
  (should (string-search "tern" (cadr (should-error (oxhugo-new-post "Tern") :type 'user-error))))
  (should (equal (buffer-string) oxhugo-test-blog)))

(oxhugo-test oxhugo-new-post-is-a-capture-target
  (oxhugo-test-write buffer-file-name (concat oxhugo-test-blog "* Footnotes\n"))
  (revert-buffer t t)
  (dolist (kind '("false" "true"))
    (oxhugo-test-write (oxhugo-test-path "oxhugo.toml") (format "templates.default.as-file = %s\n" kind))
    (let ((oxhugo-site oxhugo-test-site)
          (org-capture-templates '(("b" "Blog post" plain (function oxhugo-new-post) "%?"))))
      (ert-simulate-keys (concat kind "\r")
        (switch-to-buffer "*scratch*")
        (org-capture nil "b"))
      (insert "Captured.")
      (org-capture-finalize))
    (oxhugo--call oxhugo-test-site '("export"))
    (should (string-suffix-p "\n\nCaptured.\n"
                             (oxhugo-test-read (oxhugo-test-path (format "content/posts/%s.md" kind)))))))

(defun oxhugo-test-link (title)
  "Insert a link to the post with TITLE."
  (let ((completing-read-function (lambda (_prompt choices &rest _) (car (all-completions title choices)))))
    (oxhugo-insert-link)))

(oxhugo-test oxhugo-inserted-links-land
  (oxhugo-test-write (oxhugo-test-path "content-org/sea/puffin.org") "#+title: Puffin\n")
  (oxhugo-test-write (oxhugo-test-path "content-org/sea/more.org")
                     (concat (oxhugo-test-post "Auk [great] [1/2]" "auk")
                             (oxhugo-test-post "Skua" "skua\n:ID: 7")))
  (oxhugo-test-go "Steals")
  (mapc #'oxhugo-test-link '("Tern" "Puffin" "Auk" "Skua"))
  (should (string-search "[[*Tern][Tern]][[file:sea/puffin.org][Puffin]]" (buffer-string)))
  (oxhugo-export-post)
  (oxhugo-test-settle)
  (should (string-match-p "relref \"tern\".*relref \"puffin\".*relref \"auk\".*relref \"skua\""
                          (oxhugo-test-read (oxhugo-test-path "content/posts/gull.md"))))
  (should-error (oxhugo-test-link "Diary") :type 'user-error))

(oxhugo-test oxhugo-insert-link-says-why-there-are-no-posts
  (oxhugo-test-write (oxhugo-test-path "oxhugo.toml") "sources = [\n")
  (should (string-search "oxhugo.toml:" (cadr (should-error (oxhugo-insert-link))))))

;;;; The preview

(defun oxhugo-test-fetch (address)
  "Return what the server answers for ADDRESS, or nil if there is no server."
  (let ((url-proxy-services '(("no_proxy" . "localhost"))))
    (when-let* ((buffer (ignore-errors (url-retrieve-synchronously address t t 10))))
      (org-string-nw-p (oxhugo--take-text buffer)))))

(oxhugo-test oxhugo-preview-opens-the-post-at-point-on-one-server
  (oxhugo-test-write (oxhugo-test-path "layouts/_default/single.html") "{{ .Content }}")
  (let* (opened
         (browse-url-browser-function (lambda (address &rest _) (push address opened))))
    (dolist (text '("Steals chips." "Flies far."))
      (setq opened nil)
      (oxhugo-test-go text)
      (oxhugo-preview)
      (oxhugo-test-await (lambda () opened))
      (should (string-match-p "\\`http://localhost:[0-9]+/birds/posts/" (car opened)))
      (should (string-search text (oxhugo-test-fetch (car opened)))))
    (should (= (length (oxhugo--previews)) 1))
    (should (memq #'oxhugo--finish kill-emacs-hook))
    (oxhugo--finish)
    (oxhugo-test-await (lambda () (not (oxhugo-test-fetch (car opened)))))))

(oxhugo-test oxhugo-mode-leaves-the-pages-to-a-preview-until-it-ends
  (oxhugo-test-write (oxhugo-test-path "layouts/_default/single.html") "{{ .Content }}")
  (let* (opened
         (browse-url-browser-function (lambda (&rest _) (setq opened t)))
         (links-to-the-draft
          (lambda () (string-search "[Gull](" (oxhugo-test-read (oxhugo-test-path "content/posts/tern.md"))))))
    (oxhugo-mode)
    (oxhugo-preview)
    (oxhugo-test-await (lambda () opened))
    (oxhugo-test-go "Flies")
    (insert "[[*Gull]] ")
    (oxhugo-test-save)
    (oxhugo-test-await links-to-the-draft)
    (should oxhugo--problems)
    (oxhugo--finish)
    (should-not (funcall links-to-the-draft))))

(oxhugo-test oxhugo-preview-shows-why-it-failed
  (delete-file (oxhugo-test-path "hugo.toml"))
  (dired oxhugo-test-site)
  (oxhugo-preview)
  (let ((log (process-buffer (car (oxhugo--previews)))))
    (oxhugo-test-await (lambda () (get-buffer-window log)))
    (should (string-search "Hugo" (with-current-buffer log (buffer-string))))))

(defconst oxhugo-test-pom (expand-file-name "../../../../pom.xml" load-file-name))

(ert-deftest oxhugo-has-the-version-of-the-program ()
  (require 'lisp-mnt)
  (should (string-search (format "\n  <version>%s</version>" (lm-version (locate-library "oxhugo.el")))
                         (oxhugo-test-read oxhugo-test-pom))))

;;; oxhugo-test.el ends here
