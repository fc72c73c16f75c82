;;; Prints what flyspell marks in a.txt, then corrects the first word and saves the second.
(require 'flyspell)

(defun marked ()
  (flyspell-buffer)
  (sort (seq-filter #'flyspell-overlay-p (overlays-in (point-min) (point-max)))
        (lambda (a b) (< (overlay-start a) (overlay-start b)))))

(find-file "a.txt")
(flyspell-mode 1)
(let ((starts (mapcar #'overlay-start (marked))))
  (dolist (overlay (marked))
    (princ (format "%s\n" (buffer-substring (overlay-start overlay) (overlay-end overlay)))))
  (goto-char (1+ (nth 1 starts)))
  (let ((word (flyspell-get-word)))
    (flyspell-do-correct 'save nil (car word) (point) (nth 1 word) (nth 2 word) (point)))
  (goto-char (1+ (car starts)))
  (flyspell-auto-correct-word))
(save-buffer)
