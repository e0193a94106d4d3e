// The one-file page: the element, with its state in the address and its height told to a host.

import "./script.js";
import { postHeights } from "./element/frame-height.js";
import { isGuest, wholePages } from "./element/surroundings.js";
import type { BresenhamLabElement } from "./element.js";
import { HomeworkDialog } from "./homework/dialog.js";
import { runInPackage } from "./homework/in-package.js";
import { IN_PACKAGE } from "./homework/package.js";
import { labFragment, sectionInAddress } from "./learn/address.js";
import { Learn } from "./learn/learn.js";
import { chooseLanguage } from "./locales/index.js";
import { practiceAdditions } from "./modes/practice/additions.js";
import { withStyle } from "./scene/edits.js";
import { linkTo, PRESENTATION, presentationOf } from "./scene/link.js";
import { firstDrawing } from "./scene/presets.js";
import { SETTING_NAMES } from "./scene/settings.js";
import { rememberedNotation } from "./ui/style-controls.js";

const lab = document.querySelector("bresenham-lab") as BresenhamLabElement;
const root = document.documentElement;

function readAddress(): void {
  const fragment = labFragment();
  const given = new Map([...new URLSearchParams(location.search), ...fragment]);
  // A scene in the fragment is the state that the query's settings have since grown into.
  const settings = SETTING_NAMES.filter((name) => fragment.has(name) || !fragment.has("scene"));
  for (const name of [...settings, ...PRESENTATION]) {
    const value = given.get(name);
    if (value !== undefined) lab.setAttribute(name, value);
  }
  for (const name of ["readonly", "present"]) {
    if (["false", "0"].includes(given.get(name) ?? "")) lab.removeAttribute(name);
  }
  // The query cannot be rewritten, so it would bring Present back after it was left.
  if (fragment.has("scene") && !fragment.has("present")) lab.removeAttribute("present");
}

/** A newcomer gets a board to draw on. A teacher's link or frame keeps the element's own default. */
function openInDrawIfBare(): void {
  const asked = [...SETTING_NAMES, ...PRESENTATION].some((name) => lab.hasAttribute(name));
  if (asked || isGuest(lab)) return;
  const notation = rememberedNotation();
  const drawing = firstDrawing(innerWidth);
  lab.scene = notation ? withStyle(drawing, { notation }) : drawing;
}

let lastWrite = Number.NEGATIVE_INFINITY;
let pendingWrite = 0;
let refusals = 0;

/** Browsers refuse more than a few address changes a second, so a burst writes only its last. */
function writeAddress(): void {
  clearTimeout(pendingWrite);
  if (sectionInAddress() !== null) return;
  const wait = lastWrite + 120 - performance.now();
  if (wait > 0) {
    pendingWrite = setTimeout(writeAddress, wait);
    return;
  }
  lastWrite = performance.now();
  const link = new URL(linkTo(location.href, lab.scene, presentationOf(lab))).href;
  try {
    history.replaceState(null, "", link);
  } catch {
    // Safari refuses aloud and Chrome in silence, so the address itself is what tells.
  }
  refusals = location.href === link ? 0 : refusals + 1;
  // A browser relents within a minute. A sandbox may never, and Share still gives the link.
  if (refusals > 0) lastWrite += 1000;
  if (refusals > 0 && refusals < 60) writeAddress();
}

function followLab(): void {
  root.lang = chooseLanguage([lab.lang, ...navigator.languages]);
  root.style.colorScheme = lab.theme === "auto" ? "light dark" : lab.theme;
}

function runByAddress(): void {
  lab.setAttribute("share-url", location.href.replace(/[?#].*/s, ""));
  practiceAdditions.set(lab, (context) => new HomeworkDialog(context));
  readAddress();
  openInDrawIfBare();
  const learn = new Learn(lab, followLab);

  addEventListener("hashchange", (event) => {
    clearTimeout(pendingWrite);
    if (!learn.follow(event)) readAddress();
    followLab();
  });
  lab.addEventListener("change", writeAddress);
  lab.addEventListener("viewchange", () => {
    followLab();
    writeAddress();
  });
}

// The file's own `lang` must not outrank the visitor's browser.
root.removeAttribute("lang");
wholePages.add(lab);
// A package's settings are in its markup, where the address cannot change them.
if (lab.hasAttribute(IN_PACKAGE)) runInPackage(lab);
else runByAddress();
followLab();

if (isGuest(lab)) postHeights(lab);
