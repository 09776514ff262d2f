// Joins the page's parts into one file. It is run by .ci/web.
// usage: node build.js PROGRAM.wasm wasm_exec.js GO-NOTICES.txt VERSION OUT.html

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";
import subsetFont from "subset-font";

const largestPage = 6_000_000; // bytes

const own = (name) => new URL(name, import.meta.url);
const textOf = (path) => readFileSync(path, "utf8");

async function bundle(entry) {
  const options = { bundle: true, minify: true, write: false, legalComments: "none", target: "es2022" };
  const result = await build({ ...options, entryPoints: [entry], absWorkingDir: fileURLToPath(own(".")) });
  // esbuild writes ASCII, except in a regular expression.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return result.outputFiles[0].text.replace(/[^\0-\x7f]/g, escape);
}

/** Latin letters, punctuation, arrows, and what the screens draw with. The system's fonts supply the rest. */
function charactersInUse() {
  const ranges = [
    [0x20, 0x17f],
    [0x2010, 0x203a],
    [0x2190, 0x21ff],
    [0x2212, 0x2212],
    [0x2423, 0x2423],
    [0x2500, 0x25ff],
    [0x2713, 0x2717],
  ];
  const span = ([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
  return ranges.flatMap(span).join("");
}

/** The font's licence asks that a changed copy have another name. */
async function fontFace(file, weight) {
  const whole = readFileSync(own(`node_modules/dejavu-fonts-ttf/ttf/${file}`));
  const font = await subsetFont(whole, charactersInUse(), { targetFormat: "woff2" });
  const source = `url(data:font/woff2;base64,${font.toString("base64")})`;
  return `@font-face{font-family:"forthnum mono";font-weight:${weight};src:${source}}`;
}

function notices(ofGo) {
  const ofPackage = (name, title) => {
    const { version } = JSON.parse(textOf(own(`node_modules/${name}/package.json`)));
    return `\n${"=".repeat(79)}\n${title} ${version}\n\n${textOf(own(`node_modules/${name}/LICENSE`)).trim()}\n`;
  };
  const packages = [
    ofPackage("@xterm/xterm", "xterm.js"),
    ofPackage("@xterm/addon-unicode11", "xterm.js, Unicode 11 add-on"),
    ofPackage("dejavu-fonts-ttf", "DejaVu Sans Mono, in part, from dejavu-fonts-ttf"),
  ];
  return (ofGo + packages.join("")).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** The page is ASCII, so it reads the same from a site that declares the wrong encoding. */
function withEntities(html) {
  return html.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`);
}

async function pack(program) {
  const { code } = await transform(textOf(own("src/base85.ts")), { loader: "ts" });
  const { encodeBase85 } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return encodeBase85(gzipSync(readFileSync(program), { level: 9 }));
}

function script(attributes, content) {
  if (/<\/script|<!--/i.test(content)) throw new Error(`the script ${attributes} would end its own element`);
  return `<script ${attributes}>${content}</script>`;
}

const [program, goSupport, goNotices, version, out] = process.argv.slice(2);
const support = await transform(textOf(goSupport), { minify: true, legalComments: "none" });
const fonts = (await fontFace("DejaVuSansMono.ttf", "normal")) + (await fontFace("DejaVuSansMono-Bold.ttf", "bold"));
const parts = {
  version,
  icon: encodeURIComponent(textOf(own("icon.svg")).trim()),
  style: `<style>${await bundle("page.css")}</style>`,
  notices: withEntities(notices(textOf(goNotices))),
  // The large parts come last, so that the loading screen is shown while they arrive.
  scripts: [
    `<style>${fonts}</style>`,
    // forthnum course page finds this element by its exact text.
    script('type="application/json" id="course"', "null"),
    script('type="text/plain" id="worker"', support.code + (await bundle("src/worker.ts"))),
    script('type="text/plain" id="program"', await pack(program)),
    script('id="main"', await bundle("src/main.ts")),
  ].join("\n"),
};
const page = Buffer.from(withEntities(textOf(own("page.html"))).replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]));
if (page.length >= largestPage) throw new Error(`the page has ${page.length} bytes; the limit is ${largestPage}`);
writeFileSync(out, page);
