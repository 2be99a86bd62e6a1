#include "base/memory.h"
#include "record/report/page.h"

/* The colours are those of render/palette.h, which this layer may not include; a test compares them. */
static const char *const RULES[] = {
    ":root{--void:#0c0b12;--ink:#14111c;--panel:#1c1a29;--raised:#2b283e;--edge:#3a3652;--faint:#6b6685;"
    "--muted:#a9a4bf;--text:#f1e7d0;--gold:#f2c14e;--danger:#f2665e;--good:#6fcf7a;--ability:#c9a2ff;"
    "--move:#7cc7ff;color-scheme:dark}",
    "*{box-sizing:border-box;print-color-adjust:exact}",
    "html{background:var(--ink);scroll-padding-top:60px}",
    "body{max-width:1200px;margin:0 auto;padding:0 24px 64px;color:var(--text);"
    "font:15px/1.45 system-ui,sans-serif}",
    "a,h1,h2{color:var(--gold)}",
    "h1{font-size:32px;margin:32px 0 16px}h1 span{color:var(--text);font-weight:300}",
    "h2{font-size:22px;margin:44px 0 4px}h3{font-size:16px;margin:0 0 6px}",
    "p{margin:0 0 14px}h2+p{color:var(--muted);max-width:62em}",
    "nav{position:sticky;top:0;z-index:1;display:flex;flex-wrap:wrap;gap:4px 24px;padding:10px 0;"
    "background:var(--ink);border-bottom:1px solid var(--edge)}",
    "nav a{color:var(--muted);text-decoration:none}nav a:hover{color:var(--gold)}",
    ".muted,small{color:var(--muted);font-weight:400}",
    ".tag{border:1px solid var(--ability);color:var(--ability);border-radius:9px;padding:0 "
    "7px;font-size:12px;"
    "font-weight:400;white-space:nowrap}",
    ".totals{display:flex;flex-wrap:wrap;gap:10px;list-style:none;padding:0;margin:0 0 14px}",
    ".totals li{flex:1;white-space:nowrap;color:var(--muted)}",
    ".totals b{display:block;font-size:26px;color:var(--text)}",
    ".totals li,.card,.warning{background:var(--panel);border:1px solid var(--edge);border-radius:10px;"
    "padding:10px 16px}",
    ".warning{border-color:var(--danger)}",
    ".card{margin-bottom:14px;overflow-x:auto;min-width:0}",
    ".pair{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(460px,100%),1fr));gap:0 14px}",

    "table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums}",
    "th,td{padding:5px 10px;text-align:right}td{white-space:nowrap}",
    "th:first-child,.left{text-align:left}th:first-child{padding-left:0}",
    "th{font-weight:400}thead th{color:var(--muted);font-size:13px;vertical-align:bottom}",
    "tbody tr{border-top:1px solid var(--raised)}",
    ".group "
    "th{color:var(--gold);font-size:12px;letter-spacing:.08em;text-transform:uppercase;padding-top:12px}",
    ".bar{display:inline-block;width:110px;height:10px;margin-left:8px;background:var(--raised);"
    "border-radius:2px}",
    ".bar i{display:block;height:100%;border-radius:2px;background:var(--danger)}",
    ".bar.turns i{background:var(--move)}.bar.votes{width:56px}.bar.votes i{background:var(--gold)}",
    ".bar.hardness{width:56px}.bar.hardness i{background:var(--ability)}",
    "thead .over{text-align:center;color:var(--text);border-bottom:1px solid var(--faint)}",
    ".depths td{text-align:left}.depths .bar{display:block;margin:2px 0;width:100%;min-width:64px;"
    "max-width:220px}",
    ".interval{position:relative;width:240px;height:16px;border:solid var(--faint);border-width:0 1px;"
    "background:linear-gradient(var(--faint),var(--faint)) 50%/1px 100% no-repeat,var(--raised)}",
    ".interval i{position:absolute;top:6px;height:4px;background:var(--good)}",
    ".interval b{position:absolute;top:2px;width:12px;height:12px;margin-left:-6px;border-radius:6px;"
    "background:var(--text)}",
    ".scale{display:flex;justify-content:space-between;width:240px}",

    ".range{display:block;width:100%;max-width:600px}.range text{fill:var(--muted);font-size:11px}",
    ".range .plot{fill:var(--void);stroke:var(--edge)}.range g rect{fill:var(--gold)}",

    ".legend{display:flex;flex-wrap:wrap;gap:6px 18px;list-style:none;font-size:13px;margin-top:0}",
    ".legend svg{width:22px;height:22px;vertical-align:middle;margin-right:5px;background:var(--raised);"
    "border-radius:4px}",
    ".map{display:block;width:100%;max-height:78vh;background:var(--void);border-radius:6px;margin:8px 0}",
    ".pair .map{max-height:440px}",
    ".ground{fill:var(--raised)}.wall{fill:none;stroke:var(--muted);stroke-width:2;stroke-linecap:square}",
    ".trail{fill:none;stroke:var(--move);stroke-linecap:round}",
    ".door{fill:none;stroke:var(--gold);stroke-width:3}.door.locked{stroke-width:8}",
    ".door.secret{stroke:var(--ability);stroke-width:5;stroke-dasharray:4 4}",
    ".mark{stroke:var(--void);stroke-width:3;paint-order:stroke;stroke-linejoin:round}",
    ".label{font:700 15px system-ui,sans-serif;text-anchor:middle;fill:var(--ink)}",
    ".toll{fill:var(--danger)}",
    ".noted{display:grid;grid-template-columns:minmax(0,2fr) minmax(0,1fr);gap:18px;align-items:start}",
    ".noted figure{position:sticky;top:52px}.card.noted{overflow:visible}figure{margin:0}",
    "figure p{margin:0;font-size:13px;color:var(--muted);overflow-wrap:anywhere}",
    ".note{padding:8px 10px;margin:4px 0 10px;border-radius:8px;background:var(--raised);"
    "overflow-wrap:anywhere}",
    ".note:target{outline:2px solid var(--gold)}",
    ".note .pin{background:var(--gold);color:var(--ink);border-radius:11px;padding:1px 7px;margin-right:4px}",
    ".note blockquote{margin:6px 0;white-space:pre-wrap}",
    ".note img{display:block;max-width:min(100%,420px);border-radius:4px;cursor:zoom-in}",
    ".note img:focus{position:fixed;z-index:2;inset:4vh 4vw;width:92vw;max-width:none;height:92vh;"
    "object-fit:contain;background:var(--void);box-shadow:0 0 0 50vmax var(--void);pointer-events:none}",
    ".file{display:inline-block}.files{overflow-wrap:anywhere;padding-left:18px}",
    "@media(max-width:800px){.noted{display:block}.noted figure,nav{position:static}}",
};

void page_style(Text *page)
{
    text_append(page, "<style>\n");
    for (int i = 0; i < COUNT_OF(RULES); i++)
        text_append(page, "%s\n", RULES[i]);
    text_append(page, "</style>\n");
}
