// Makes docs/images/playground.png.
import { settled, start } from "./browser.ts";

const site = await start();
try {
  const page = await site.browser.newPage({ viewport: { width: 1180, height: 680 } });
  await page.goto(site.url);
  await settled(page);
  await page.screenshot({ path: "../docs/images/playground.png" });
} finally {
  await site.stop();
}
