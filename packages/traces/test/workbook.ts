import { strToU8, zipSync } from "fflate";

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm:ss"/><numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/></numFmts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`;

/** Cells of the three styles above, and one of text. */
export const date = (days) => `<c s="1"><v>${days}</v></c>`;
export const elapsed = (days) => `<c s="2"><v>${days}</v></c>`;
export const labelled = (value) => `<c s="3"><f>1+1</f><v>${value}</v></c>`;
export const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

/** An .xlsx file whose sheets are rows of cells in XML. */
export function workbook(sheets, { strings = "", from1904 = false } = {}) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr date1904="${Number(from1904)}"/><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Target="worksheets/${i}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  for (const [i, name] of Object.keys(sheets).entries()) {
    const rows = sheets[name].map((cells) => `<row>${cells.join("")}</row>`).join("");
    parts[`xl/worksheets/${i}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  }
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
