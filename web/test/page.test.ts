/** One page, loaded once, which each suite leaves as it found it. */

import { after, before } from "node:test";

import { describeFiles } from "./suites/files";
import { describeFixing } from "./suites/fixing";
import { describeLooks } from "./suites/looks";
import { describeSafety } from "./suites/safety";
import { describeTyping } from "./suites/typing";
import { Visitor } from "./visitor";

const visitor = new Visitor();
before(async () => {
  await visitor.start();
  await visitor.visit();
});
after(() => visitor.stop());

describeLooks(visitor);
describeFixing(visitor);
describeTyping(visitor);
describeFiles(visitor);
describeSafety(visitor);
