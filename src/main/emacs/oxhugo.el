;;; oxhugo.el --- Export Org files to Hugo with the oxhugo program  -*- lexical-binding: t; -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: outlines, hypermedia, tools
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Commands to export, start, preview and link posts, an entry in Org's
;; export dispatcher, and `oxhugo-mode', which exports on save.  The
;; oxhugo program does the work, on the files as they are saved.  Its
;; manual describes this package in docs/how-to/write-in-emacs.md.

;;; Code:

(require 'browse-url)
(require 'compile)
(require 'flymake)
(require 'json)
(require 'let-alist)
(require 'org)
(require 'seq)
(require 'subr-x)
(require 'url-parse)

(declare-function org-export-define-backend "ox" (backend transcoders &rest body))

(defgroup oxhugo nil
  "Export Org files to Hugo with the oxhugo program."
  :group 'org-export)

(defcustom oxhugo-program "oxhugo"
  "The oxhugo program: a name to look up, or an absolute file name.
Only the global value counts."
  :type 'string
  :risky t)

(defcustom oxhugo-run-code nil
  "Whether exports and the preview run source blocks, of every site.
Only the global value counts."
  :type 'boolean
  :risky t)

(defcustom oxhugo-site nil
  "The folder of the site to use in buffers that lie in no site.
Set it to capture posts from anywhere, or if the site's sources lie
outside its folder.  Only the global value counts."
  :type '(choice (const :tag "None" nil) directory)
  :risky t)

;;;; Files and folders

(defun oxhugo--buffer ()
  "Return the current buffer, or its base if it is indirect."
  (or (buffer-base-buffer) (current-buffer)))

(defun oxhugo--local-file ()
  "Return the file of the current buffer, if it has one on this machine."
  (let ((file (buffer-file-name (oxhugo--buffer))))
    (and file (not (file-remote-p file)) (expand-file-name file))))

(defun oxhugo--saved-file ()
  "Save the current Org buffer and return the name of its file."
  (unless (and (derived-mode-p 'org-mode) (oxhugo--local-file))
    (user-error "This buffer visits no Org file on this machine"))
  (with-current-buffer (oxhugo--buffer)
    (when (buffer-modified-p)
      (save-buffer)))
  (oxhugo--local-file))

(defun oxhugo--default-site ()
  "Return `oxhugo-site' as an absolute directory name, or nil."
  (when-let* ((site (default-value 'oxhugo-site)))
    (file-name-as-directory (expand-file-name site "~"))))

(defun oxhugo--site-folder ()
  "Return the folder in which to run oxhugo on the current buffer's site."
  (let ((here (file-name-directory (or (oxhugo--local-file) default-directory))))
    (expand-file-name
     (or (and (not (file-remote-p here))
              (or (locate-dominating-file here "oxhugo.toml")
                  (locate-dominating-file here "content-org")))
         (oxhugo--default-site)
         here))))

(defun oxhugo--file-folder ()
  "Return the folder in which to run oxhugo on the current buffer's file."
  ;; Only from its own folder does a site govern its sources elsewhere.
  (or (oxhugo--default-site) (oxhugo--site-folder)))

;;;; Running the program

(defun oxhugo--make-process (buffer folder arguments &rest options)
  "Start oxhugo in FOLDER with ARGUMENTS, printing to BUFFER.
OPTIONS are further arguments for `make-process'."
  (when (or (file-remote-p folder) (not (file-directory-p folder)))
    (user-error "%s is no folder on this machine" folder))
  ;; A new buffer has no file or directory variables, which could choose
  ;; the program, its search path or its environment.
  (with-temp-buffer
    (let* ((default-directory (expand-file-name "~/"))
           (program (or (executable-find oxhugo-program)
                        (user-error "Cannot find %s; install it, or set `oxhugo-program'"
                                    oxhugo-program)))
           (default-directory folder)
           (process-environment (append '("NO_COLOR=1" "TERM=dumb") process-environment)))
      (apply #'make-process :name "oxhugo" :buffer buffer :command (cons program arguments)
             :coding 'utf-8-unix :noquery t options))))

(defun oxhugo--run-flag ()
  "Return the arguments that `oxhugo-run-code' stands for."
  (and (default-value 'oxhugo-run-code) '("--run")))

(defun oxhugo--take-text (buffer)
  "Kill BUFFER and return its text."
  (prog1 (with-current-buffer buffer (buffer-string))
    (kill-buffer buffer)))

(defun oxhugo--start (folder arguments callback)
  "Start oxhugo in FOLDER with ARGUMENTS, and return the process.
When it ends, call CALLBACK with its exit code, output and error output."
  (let* ((out (generate-new-buffer " *oxhugo output*"))
         (err (generate-new-buffer " *oxhugo errors*"))
         (pipe (make-pipe-process :name "oxhugo errors" :buffer err :coding 'utf-8-unix
                                  :noquery t :sentinel #'ignore))
         (finish (lambda (process _event)
                   (unless (process-live-p process)
                     (while (accept-process-output pipe 0 nil t))
                     (funcall callback (process-exit-status process) (oxhugo--take-text out)
                              (string-trim (oxhugo--take-text err))))))
         process)
    (unwind-protect
        (setq process (oxhugo--make-process out folder arguments :connection-type 'pipe
                                            :stderr pipe :sentinel finish))
      (unless process
        (mapc #'kill-buffer (list out err))))))

(defun oxhugo--call (folder arguments)
  "Run oxhugo in FOLDER with ARGUMENTS, wait for it, and return its output.
Show its messages, or signal them if it prints nothing else."
  (let (result)
    (oxhugo--start folder arguments (lambda (&rest ending) (setq result ending)))
    (while (not result)
      (accept-process-output nil 0.05))
    (pcase-let ((`(,_ ,out ,err) result))
      (cond ((string-empty-p out) (user-error "%s" err))
            ((not (string-empty-p err)) (message "%s" err)))
      out)))

(defvar oxhugo--jobs nil
  "Functions that each start a run, or return nil.  The first is under way.
Taking turns keeps an older export from overwriting a newer one.")

(defun oxhugo--next-job ()
  "Start the first of `oxhugo--jobs' that can be started."
  (while (and oxhugo--jobs (not (with-demoted-errors "%S" (funcall (car oxhugo--jobs)))))
    (pop oxhugo--jobs)))

(defun oxhugo--enqueue (folder arguments callback &optional buffer)
  "Call `oxhugo--start' with FOLDER, ARGUMENTS and CALLBACK in its turn.
If BUFFER is given and has been killed by then, do nothing."
  (let ((job (lambda ()
               (condition-case failure
                   (and (or (not buffer) (buffer-live-p buffer))
                        (oxhugo--start folder arguments
                                       (lambda (&rest ending)
                                         (unwind-protect (apply callback ending)
                                           (pop oxhugo--jobs)
                                           (oxhugo--next-job)))))
                 (user-error (message "%s" (error-message-string failure)) nil)))))
    (setq oxhugo--jobs (append oxhugo--jobs (list job)))
    (unless (cdr oxhugo--jobs)
      (oxhugo--next-job))))

(defun oxhugo--parse (text)
  "Return the JSON in TEXT as alists and lists, with nil for false and null."
  (if (json-available-p)
      (json-parse-string text :object-type 'alist :array-type 'list
                         :null-object nil :false-object nil)
    (let ((json-array-type 'list)
          (json-false nil))
      (json-read-from-string text))))

(defun oxhugo--ask (folder arguments callback &optional buffer)
  "Call CALLBACK with the JSON that oxhugo prints in FOLDER for ARGUMENTS.
If there is none, show the program's message.  BUFFER is as for
`oxhugo--enqueue'."
  (oxhugo--enqueue folder (append arguments '("--format" "json"))
                   (lambda (_code out err)
                     (if (string-prefix-p "{" out)
                         (funcall callback (oxhugo--parse out))
                       (message "%s" err)))
                   buffer))

;;;; Problems

(defun oxhugo--problem-line (problem)
  "Return PROBLEM as the program would print it."
  (let-alist problem
    (format "%s:%d:%d: %s: %s [%s]" .file .line .column .severity .message .code)))

(defun oxhugo--list-problems (folder text)
  "Show TEXT, whose lines name places from FOLDER, for `next-error'."
  (unless (and (string-empty-p text) (not (get-buffer "*oxhugo*")))
    (with-current-buffer (get-buffer-create "*oxhugo*")
      (let ((inhibit-read-only t))
        (erase-buffer)
        (insert "Problems of the last export:\n" text "\n"))
      (setq default-directory folder)
      (compilation-mode)
      (setq-local compilation-error-screen-columns nil)
      (goto-char (point-min))
      (unless (string-empty-p text)
        (setq next-error-last-buffer (current-buffer))
        (display-buffer (current-buffer))))))

(defun oxhugo--position (line &optional column)
  "Return the position of LINE and COLUMN, counted from 1 in the whole buffer."
  (org-with-wide-buffer
   (goto-char (point-min))
   (forward-line (1- line))
   (min (+ (point) (1- (or column 1))) (line-end-position))))

(defvar-local oxhugo--problems nil
  "The problems of the last export, each as (MARKER TYPE TEXT).")

(defun oxhugo--note-problems (folder problems)
  "Hand PROBLEMS, with paths from FOLDER, to Flymake in the current buffer.
Those of other files, such as includes, go on the first line."
  (setq oxhugo--problems
        (mapcar (lambda (problem)
                  (let-alist problem
                    (let ((type (if (equal .severity "error") :error :warning)))
                      (if (file-equal-p (expand-file-name .file folder) buffer-file-name)
                          (list (copy-marker (oxhugo--position .line .column)) type
                                (format "%s [%s]" .message .code))
                        (list (copy-marker 1) type (oxhugo--problem-line problem))))))
                problems))
  (when (and problems (not flymake-mode))
    (flymake-mode))
  (when flymake-mode
    (flymake-start)))

(defun oxhugo-flymake (report &rest _)
  "Call REPORT with the problems of the last export.  A Flymake backend."
  (funcall report
           (org-with-wide-buffer
            (mapcar (pcase-lambda (`(,marker ,type ,text))
                      (goto-char marker)
                      (skip-chars-forward "^ \t\n")
                      (flymake-make-diagnostic (current-buffer) (marker-position marker)
                                               (max (point) (1+ marker)) type text))
                    oxhugo--problems))))

;;;; Exporting

(defun oxhugo--summary (report)
  "Return one line on what the export with REPORT did."
  (let-alist report
    (let ((pages (seq-filter (lambda (file) (equal (alist-get 'kind file) "page")) .files)))
      (concat "oxhugo: "
              (if (= (length pages) 1)
                  (format "%s %s" (alist-get 'status (car pages)) (alist-get 'path (car pages)))
                (format "%d pages" (length pages)))
              (pcase (length .problems)
                (0 "")
                (1 "; 1 problem")
                (count (format "; %d problems" count)))))))

(defun oxhugo--export (&rest arguments)
  "Save the current file, export it with ARGUMENTS, and report on that."
  (let ((file (oxhugo--saved-file))
        (folder (oxhugo--file-folder)))
    (oxhugo--ask folder `("export" ,file ,@arguments ,@(oxhugo--run-flag))
                 (lambda (report)
                   (oxhugo--list-problems
                    folder (mapconcat #'oxhugo--problem-line (alist-get 'problems report) "\n"))
                   (message "%s" (oxhugo--summary report))))))

(defun oxhugo--line-option ()
  "Save the current file, and return the option that picks the post at point."
  ;; Hooks may add or remove lines while saving.
  (oxhugo--saved-file)
  (format "--line=%d" (line-number-at-pos nil t)))

;;;###autoload
(defun oxhugo-export-post (&rest _)
  "Save the buffer and export the post at point."
  (interactive)
  (oxhugo--export (oxhugo--line-option)))

;;;###autoload
(defun oxhugo-export-file (&rest _)
  "Save the buffer and export all of its posts."
  (interactive)
  (oxhugo--export))

;;;###autoload
(defun oxhugo-export-to-buffer (&rest _)
  "Save the buffer and show the page of the post at point, without writing it."
  (interactive)
  (let ((file (oxhugo--saved-file))
        (folder (oxhugo--file-folder)))
    (oxhugo--enqueue folder `("export" ,file ,(oxhugo--line-option) "--stdout" ,@(oxhugo--run-flag))
                     (lambda (_code page problems)
                       (oxhugo--list-problems folder problems)
                       (unless (string-empty-p page)
                         (with-current-buffer (get-buffer-create "*oxhugo page*")
                           (erase-buffer)
                           (if (fboundp 'markdown-mode) (markdown-mode) (text-mode))
                           (save-excursion (insert page))
                           (display-buffer (current-buffer))))))))

;;;###autoload
(defun oxhugo--join-dispatcher ()
  "Put oxhugo in Org's export dispatcher: on H, or on X beside ox-hugo."
  (org-export-define-backend 'oxhugo nil
    :menu-entry
    `(,(if (featurep 'ox-hugo) ?X ?H) "Export to Hugo with oxhugo"
      ((?H "Post at point" oxhugo-export-post)
       (?A "All posts of the file" oxhugo-export-file)
       (?h "File" oxhugo-export-file)
       (?t "Post to a temporary buffer" oxhugo-export-to-buffer)
       (?p "Preview in the browser" oxhugo-preview)))))

;;;###autoload
(dolist (feature '(ox ox-hugo))
  (eval-after-load feature #'oxhugo--join-dispatcher))

;;;; Starting and linking posts

(defun oxhugo--visit-afresh (file)
  "Return a buffer with the text of FILE, which oxhugo has just changed."
  (let ((buffer (find-buffer-visiting file)))
    (cond ((not buffer) (find-file-noselect file))
          ((buffer-modified-p buffer)
           (user-error "The post was added to %s, but its buffer has unsaved changes" file))
          (t (with-current-buffer buffer
               (revert-buffer t t t)
               (current-buffer))))))

(defun oxhugo--add-post (title)
  "Add a draft with TITLE, make its buffer current, and go to its start."
  (let ((folder (oxhugo--site-folder)))
    (save-some-buffers nil (lambda ()
                             (and buffer-file-name (derived-mode-p 'org-mode)
                                  (or (bound-and-true-p oxhugo--in-sources)
                                      (file-in-directory-p buffer-file-name folder)))))
    (let* ((place (string-trim-right (oxhugo--call folder (list "new" "--" title))))
           (colon (string-match ":[0-9]+\\'" place)))
      (set-buffer (oxhugo--visit-afresh (expand-file-name (substring place 0 colon) folder)))
      (widen)
      (goto-char (oxhugo--position (string-to-number (substring place (1+ colon))))))))

;;;###autoload
(defun oxhugo-new-post (&optional title show)
  "Add a draft with TITLE to the site, and go to the place for its text.
Ask for a TITLE that is not given.  With SHOW, as in an interactive call,
display the post's buffer too.

As a target in `org-capture-templates', it has the type `plain':

  (\"b\" \"Blog post\" plain (function oxhugo-new-post) \"%?\")"
  (interactive (list nil t))
  (oxhugo--add-post (or title (read-string "Title: ")))
  (if (org-at-heading-p)
      (org-end-of-meta-data)
    (goto-char (point-max)))
  (when show
    (let ((start (point)))
      (pop-to-buffer-same-window (current-buffer))
      (goto-char start))
    (unless (eolp)
      (save-excursion (insert "\n")))
    (org-reveal t)))

(defun oxhugo--link-to (post folder)
  "Return the link from the current buffer to POST, whose paths start at FOLDER."
  (let-alist post
    (unless .link
      (user-error "Another heading has this title; give the post at %s:%d a CUSTOM_ID"
                  .source .line))
    (if (string-prefix-p "id:" .link)
        .link
      (let ((source (expand-file-name .source folder))
            (search (string-remove-prefix (concat "file:" .source) .link))
            (here (or (oxhugo--local-file) default-directory)))
        (if (and (file-equal-p source here) (not (string-empty-p search)))
            (string-remove-prefix "::" search)
          (concat "file:" (file-relative-name source (file-name-directory here)) search))))))

;;;###autoload
(defun oxhugo-insert-link ()
  "Insert a link to one of the site's posts, with the region as its text if any."
  (interactive "*")
  (let* ((folder (oxhugo--site-folder))
         (listing (oxhugo--parse (oxhugo--call folder '("list" "--format" "json"))))
         (choices (mapcar (lambda (post)
                            (let-alist post
                              (cons (format "%s  (%s%s)" (or .title .name) .page
                                            (if (equal .state "ready") "" (concat ", " .state)))
                                    post)))
                          (or (alist-get 'posts listing)
                              (user-error "There are no posts in %s. %s" folder
                                          (mapconcat #'oxhugo--problem-line
                                                     (alist-get 'problems listing) "\n")))))
         (completion-ignore-case t)
         (post (or (cdr (assoc (completing-read "Link to post: " choices nil t) choices))
                   (user-error "No post was chosen")))
         (link (oxhugo--link-to post folder)))
    (insert (org-link-make-string
             link (if (use-region-p)
                      (delete-and-extract-region (region-beginning) (region-end))
                    (let-alist post (or .title .name)))))))

;;;; The preview

(defun oxhugo--previews ()
  "Return the running previews."
  (seq-filter (lambda (process) (and (process-get process 'oxhugo-site) (process-live-p process)))
              (process-list)))

(defun oxhugo--preview-of (folder)
  "Return the running preview of the site in FOLDER, or nil."
  (seq-find (lambda (preview) (file-equal-p (process-get preview 'oxhugo-site) folder))
            (oxhugo--previews)))

(defun oxhugo--open-awaited-page (preview)
  "Open the page that PREVIEW is to show, if its server is ready."
  (when-let* ((home (process-get preview 'home))
              (page (process-get preview 'awaited)))
    (process-put preview 'awaited nil)
    (let ((url (url-generic-parse-url home)))
      (when (stringp page)
        (setf (url-filename url) (url-filename (url-generic-parse-url page))))
      (browse-url (url-recreate-url url)))))

(defun oxhugo--preview-filter (preview text)
  "Log TEXT, the output of PREVIEW, and watch it for the server's address."
  (when (buffer-live-p (process-buffer preview))
    (with-current-buffer (process-buffer preview)
      (save-excursion
        (goto-char (point-max))
        (let ((inhibit-read-only t))
          (insert text))
        (when (and (not (process-get preview 'home))
                   (re-search-backward "^Web Server is available at \\(https?:\\)?\\(//\\S-+\\) "
                                       nil t))
          (process-put preview 'home (concat (or (match-string 1) "http:") (match-string 2))))))
    (oxhugo--open-awaited-page preview)))

(defun oxhugo--preview-sentinel (preview _event)
  "Show the output of PREVIEW if it has failed."
  (when (and (process-get preview 'oxhugo-site) (buffer-live-p (process-buffer preview)))
    (display-buffer (process-buffer preview))
    (message "oxhugo: the preview has stopped")))

(defun oxhugo--start-preview (folder)
  "Start the preview of the site in FOLDER, and return its process."
  (with-current-buffer (get-buffer-create (format "*oxhugo preview %s*" (abbreviate-file-name folder)))
    (let ((inhibit-read-only t))
      (erase-buffer))
    (setq default-directory folder)
    (compilation-mode)
    ;; A terminal hangs up on the server even if Emacs crashes.
    (let ((preview (oxhugo--make-process (current-buffer) folder
                                         `("watch" "--serve" ,@(oxhugo--run-flag))
                                         :connection-type 'pty :filter #'oxhugo--preview-filter
                                         :sentinel #'oxhugo--preview-sentinel)))
      (process-put preview 'oxhugo-site folder)
      preview)))

(defun oxhugo--show-page (folder page)
  "Open PAGE, an address or t for the home page, in the preview of FOLDER."
  (let ((preview (or (oxhugo--preview-of folder) (oxhugo--start-preview folder))))
    (process-put preview 'awaited page)
    (oxhugo--open-awaited-page preview)))

(defun oxhugo--post-around (line posts)
  "Return the innermost post around LINE, of the POSTS of one file."
  (seq-find (lambda (post) (let-alist post (<= .firstLine line .lastLine)))
            (reverse posts)))

;;;###autoload
(defun oxhugo-preview (&rest _)
  "Open the post at point, else the home page, in the site's live preview.
This starts the preview if it is not running.  It ends with Emacs, or with
`oxhugo-stop-previews'."
  (interactive)
  (let ((folder (oxhugo--site-folder)))
    (if (not (and (derived-mode-p 'org-mode) (oxhugo--local-file)))
        (oxhugo--show-page folder t)
      (let ((file (oxhugo--saved-file))
            (line (line-number-at-pos (min (point) (max 1 (buffer-size))) t)))
        (oxhugo--ask folder (list "list" "--if-source" file)
                     (lambda (listing)
                       (let ((post (oxhugo--post-around line (alist-get 'posts listing))))
                         (oxhugo--show-page folder (or (alist-get 'url post) t)))))))))

;;;###autoload
(defun oxhugo-stop-previews ()
  "Stop the live previews and their Hugo servers."
  (interactive)
  (dolist (preview (oxhugo--previews))
    (process-put preview 'oxhugo-site nil)
    (interrupt-process preview)))

(defun oxhugo--finish ()
  "Stop the previews, and give all last exports time to end."
  (let ((previews (oxhugo--previews))
        (deadline (time-add nil 10)))
    (oxhugo-stop-previews)
    (while (and (or oxhugo--jobs (seq-some #'process-live-p previews))
                (time-less-p nil deadline))
      (accept-process-output nil 0.05))))

(add-hook 'kill-emacs-hook #'oxhugo--finish)

;;;; Exporting on save

(defvar-local oxhugo--in-sources nil
  "What to say of text in no listed post, or nil outside the site's sources.")

(defun oxhugo--forget-posts ()
  "Remove what `oxhugo--mark-posts' left in the current buffer."
  (setq oxhugo--in-sources nil)
  (org-with-wide-buffer
   (remove-overlays nil nil 'category 'oxhugo-post))
  (force-mode-line-update))

(defun oxhugo--mark-posts (listing)
  "Lay an overlay with its state over each post of LISTING."
  (oxhugo--forget-posts)
  (let-alist listing
    (unless .skipped
      ;; A post that failed is not listed, yet keeps its old page.
      (setq oxhugo--in-sources
            (if (seq-some (lambda (problem) (equal (alist-get 'severity problem) "error")) .problems)
                "failed"
              "private"))))
  (org-with-wide-buffer
   (goto-char (point-min))
   (let ((line 1))
     (dolist (post (alist-get 'posts listing))
       (let-alist post
         (forward-line (- .firstLine line))
         (setq line .firstLine)
         (let ((overlay (make-overlay (point) (line-beginning-position (- .lastLine .firstLine -2))
                                      nil nil t)))
           (overlay-put overlay 'category 'oxhugo-post)
           (overlay-put overlay 'priority .firstLine)
           (overlay-put overlay 'oxhugo-state (if (equal .state "ready") "public" .state))))))))

(defun oxhugo-state-at-point ()
  "Return what the last save made of the text at point, under `oxhugo-mode'.
That is \"public\", \"draft\", \"future\", \"expired\", \"private\" or
\"failed\", or nil if the file is not among a site's sources."
  (and oxhugo--in-sources
       (or (get-char-property (if (eobp) (max (point-min) (1- (point))) (point)) 'oxhugo-state)
           oxhugo--in-sources)))

(defun oxhugo--in-buffer (buffer function)
  "Return a callback to run FUNCTION in BUFFER, while that has `oxhugo-mode'."
  (lambda (report)
    (when (and (buffer-live-p buffer) (buffer-local-value 'oxhugo-mode buffer))
      (with-current-buffer buffer
        (funcall function report)))))

(defun oxhugo--refresh (&optional write)
  "Ask for the posts and problems of the current file.  With WRITE, export it."
  (when-let* ((file (oxhugo--local-file))
              (folder (oxhugo--file-folder))
              (buffer (oxhugo--buffer)))
    (let ((note-problems (oxhugo--in-buffer
                          buffer (lambda (report)
                                   (oxhugo--note-problems folder (alist-get 'problems report))))))
      (when write
        (oxhugo--ask folder `("export" "--if-source" ,file ,@(oxhugo--run-flag)) note-problems))
      (oxhugo--ask folder (list "list" "--if-source" file)
                   (oxhugo--in-buffer
                    buffer (lambda (listing)
                             (oxhugo--mark-posts listing)
                             (when (and oxhugo--in-sources (not write))
                               (oxhugo--ask folder (list "export" "--if-source" file "--dry-run")
                                            note-problems buffer))))
                   buffer))))

(defun oxhugo--after-save ()
  "Export the current file if it is among its site's sources."
  ;; A preview exports by itself, and its pages link to drafts.
  (oxhugo--refresh (not (oxhugo--preview-of (oxhugo--site-folder)))))

;;;###autoload
(define-minor-mode oxhugo-mode
  "Export this file on each save, if it is among a site's sources.
Flymake shows its problems, and the mode line `oxhugo-state-at-point'.
Other files are left alone, so this can go on `org-mode-hook'."
  :lighter (:eval (when-let* ((state (oxhugo-state-at-point))) (concat " Hugo:" state)))
  (cond (oxhugo-mode
         (add-hook 'after-save-hook #'oxhugo--after-save nil t)
         (add-hook 'after-revert-hook #'oxhugo--refresh nil t)
         (add-hook 'flymake-diagnostic-functions #'oxhugo-flymake nil t)
         (oxhugo--refresh))
        (t
         (oxhugo--forget-posts)
         (oxhugo--note-problems nil nil)
         (remove-hook 'after-save-hook #'oxhugo--after-save t)
         (remove-hook 'after-revert-hook #'oxhugo--refresh t)
         (remove-hook 'flymake-diagnostic-functions #'oxhugo-flymake t))))

(provide 'oxhugo)

;;; oxhugo.el ends here
