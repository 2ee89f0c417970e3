/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import { damaged } from "../bytes/inflate";
import { decode } from "../bytes/text";
import type { ZipPart } from "../bytes/zip";
import { checkRowLength } from "./table";

/** What to do with the parts of an XML document. Tags come without their namespace. */
export interface XmlListener {
  open?(tag: string, attributes: () => Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Reads a part of a workbook, and pauses after each piece of it. */
export function* scanXml(part: ZipPart, listener: XmlListener): Generator<void> {
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  /** The parser holds what it has had since the last tag. */
  let held = 0;
  const parser = new Parser()
    .on("openTag", (name, attributes, decodeEntities) => {
      held = 0;
      listener.open?.(local(name), () => {
        const values = attributes() || {};
        for (const key in values) values[key] = decodeEntities(values[key]);
        return values;
      });
    })
    .on("text", (text, decodeEntities) => listener.text?.(decodeEntities(text)))
    .on("cdata", (text) => listener.text?.(text))
    .on("closeTag", (name) => listener.close?.(local(name)))
    .on("error", () => {
      throw damaged("workbook");
    });
  for (const piece of decode(part.bytes())) {
    held += piece.length;
    checkRowLength(held, 1);
    parser.write(piece);
    yield;
  }
  parser.end();
}
