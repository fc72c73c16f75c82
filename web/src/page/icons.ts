import * as lucide from "lucide";

const ICONS: Partial<Record<string, lucide.IconNode>> = {
  about: lucide.Info,
  annotate: lucide.MessageSquareText,
  clear: lucide.Eraser,
  close: lucide.X,
  copy: lucide.Copy,
  done: lucide.CircleCheckBig,
  download: lucide.Download,
  file: lucide.FileText,
  fix: lucide.WandSparkles,
  open: lucide.FolderOpen,
  private: lucide.Lock,
  redo: lucide.Redo2,
  theme: lucide.Contrast,
  undo: lucide.Undo2,
  words: lucide.BookMarked,
};

export function drawIcons(): void {
  for (const place of document.querySelectorAll<HTMLElement>("[data-icon]")) {
    const icon = ICONS[place.dataset.icon ?? ""];
    if (icon) place.prepend(lucide.createElement(icon, { class: "icon", "aria-hidden": "true" }));
  }
}
