/** Office files, made and read by the builders of the Python tests. */

import { execFileSync } from "node:child_process";

function python(code: string, input?: Buffer): Buffer {
  const script = `import sys\nfrom officefiles import *\nsys.stdout.buffer.write(${code})`;
  return execFileSync("python", ["-c", script], { input, cwd: "../tests" });
}

export const DOCUMENTS = {
  docx: () =>
    python('docx(para(run("তার "), run("কন্ঠ", "<w:b/>")) + para(run("আমি কলমম কিনেছি।")))'),
  odt: () =>
    python(
      'odt("<text:p>তার <text:span>কন্ঠ</text:span></text:p><text:p>আমি কলমম কিনেছি।</text:p>")',
    ),
  bijoy: () => python('docx(para(run("Avgvi †`k", BIJOY)))'),
};

export function xmlOf(data: Buffer): string {
  return python('b"".join(members(sys.stdin.buffer.read()).values())', data).toString();
}
