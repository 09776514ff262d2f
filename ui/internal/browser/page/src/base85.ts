// The program is kept in base 85, which is a sixteenth shorter than base 64. Five characters stand for four
// bytes. The digits run from ( to }, but leave out <, so they cannot end the element that holds them.
const firstDigit = 0x28;
const leftOut = 0x3c;

/** The first character says how many bytes of padding there are. */
export function encodeBase85(bytes: Uint8Array): string {
  const padding = (4 - (bytes.length % 4)) % 4;
  const padded = new Uint8Array(bytes.length + padding);
  padded.set(bytes);
  const groups = new DataView(padded.buffer);
  const text = new Uint8Array((padded.length / 4) * 5);
  for (let group = 0; group < padded.length / 4; group++) {
    let value = groups.getUint32(group * 4);
    for (let place = 4; place >= 0; place--) {
      const code = firstDigit + (value % 85);
      text[group * 5 + place] = code < leftOut ? code : code + 1;
      value = Math.floor(value / 85);
    }
  }
  return padding + new TextDecoder().decode(text);
}

export function decodeBase85(encoded: string): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(encoded).subarray(1);
  const count = Math.floor(text.length / 5);
  const groups = new DataView(new ArrayBuffer(count * 4));
  for (let group = 0; group < count; group++) {
    let value = 0;
    for (let place = 0; place < 5; place++) {
      const code = text[group * 5 + place];
      value = value * 85 + code - firstDigit - (code > leftOut ? 1 : 0);
    }
    groups.setUint32(group * 4, value);
  }
  return new Uint8Array(groups.buffer, 0, count * 4 - Number(encoded[0]));
}
