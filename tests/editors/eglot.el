;;; Opens a.txt under eglot, prints the underlined word, and saves the first fix.  -*- lexical-binding: t -*-
(defun wait-for (condition)
  (with-timeout (60 (error "Gave up waiting"))
    (while (not (funcall condition))
      (accept-process-output nil 0.05))))

(find-file "a.txt")
(apply #'eglot (eglot--guess-contact))
(wait-for (lambda () (flymake-start) (flymake-diagnostics)))
(let* ((found (car (flymake-diagnostics)))
       (start (flymake-diagnostic-beg found))
       (end (flymake-diagnostic-end found))
       (last-nonmenu-event ?\r) ; as if by keyboard, so that no pop-up menu is used
       (completing-read-function (lambda (_prompt _items _a _b _c _d default &rest _) default)))
  (princ (buffer-substring-no-properties start end))
  (goto-char start)
  (call-interactively #'eglot-code-actions))
(save-buffer)
