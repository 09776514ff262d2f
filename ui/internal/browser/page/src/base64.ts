export function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

export function encodeBase64(bytes: Uint8Array): string {
  const part = 0x2000; // few enough to pass as arguments
  let characters = "";
  for (let at = 0; at < bytes.length; at += part) {
    characters += String.fromCharCode(...bytes.subarray(at, at + part));
  }
  return btoa(characters);
}
