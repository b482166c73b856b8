import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { withParentBridge } from './parent-bridge';

const CODECS = {
  utf8: [(text) => Buffer.from(text), (bytes) => bytes.toString()],
  latin1: [(text) => Buffer.from(text, 'latin1'), (bytes) => bytes.toString('latin1')],
  utf16le: [(text) => Buffer.from(text, 'utf16le'), (bytes) => bytes.toString('utf16le')],
  utf16be: [
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (bytes) => bytes.swap16().toString('utf16le'),
  ],
};

it.each([
  ['a doctype', 'utf8', '<!DOCTYPE html>', '<html lang="ja">ゲーム'],
  ['no doctype', 'utf8', '', '<canvas></canvas>'],
  ['nothing in it', 'utf8', '', ''],
  [
    'a mark and comments',
    'utf8',
    '\uFEFF<?xml version="1.0"?>\n<!-- a > b -->\r\n<!doctype html>',
    '<p>é',
  ],
  ['a legacy encoding', 'latin1', '<!doctype html>', '<meta charset="windows-1252">café'],
  ['UTF-16', 'utf16le', '\uFEFF<!doctype html>', '<p>ゲーム'],
  ['UTF-16, high byte first', 'utf16be', '\uFEFF<!doctype html>', '<p>ゲーム'],
  ['a whole game in it', 'utf8', '<!doctype html>', `<p>${'é'.repeat(100_000)}`],
])(
  'adds one script to a page with %s, and changes nothing else',
  async (_, codec, prologue, rest) => {
    const [encode, decode] = CODECS[codec];
    const bytes = encode(prologue + rest);
    const chunks = [bytes.subarray(0, 5), bytes.subarray(5, 70_001), bytes.subarray(70_001)];

    const sent = decode(await buffer(withParentBridge(Readable.from(chunks))));

    expect(sent.split(/<script>.*<\/script>/)).toEqual([prologue, rest]);
  },
);
