/** Hue in degrees, then saturation, brightness and alpha in percent. */
export type Hsba = [hue: number, saturation: number, brightness: number, alpha: number];

/** `#rrggbb`, or `#rrggbbaa` unless it is opaque. */
export function toHex([hue, saturation, brightness, alpha]: Hsba): string {
  const levels = [5, 3, 1].map((offset) => {
    const turn = (offset + hue / 60) % 6;
    return brightness * (1 - (saturation / 100) * Math.max(0, Math.min(turn, 4 - turn, 1)));
  });
  const pairs = [...levels, alpha].map((level) =>
    Math.round((level / 100) * 255)
      .toString(16)
      .padStart(2, "0"),
  );
  return `#${pairs.join("").replace(/ff$/, "")}`;
}

/** Reads 3, 4, 6 or 8 hexadecimal digits. */
export function fromHex(text: string): Hsba | undefined {
  const digits = /^#?((?:[\da-f]{3,4}){1,2})$/i.exec(text.trim())?.[1];
  if (!digits || digits.length === 7) return undefined;
  const pairs = (digits.length < 5 ? digits.replace(/./g, "$&$&") : digits).match(/../g)!;
  const [red = 0, green = 0, blue = 0, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  const [lean, offset] = most === red ? [green - blue, 6] : most === green ? [blue - red, 2] : [red - green, 4];
  return [(((lean / spread || 0) + offset) % 6) * 60, (spread / most || 0) * 100, most / 2.55, alpha / 2.55];
}
