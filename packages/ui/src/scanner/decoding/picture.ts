/** Brightness from 0 to 255, row by row. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** A frame's red, green, blue and alpha, as a canvas gives them. */
export type Pixels = Pick<ImageData, 'data' | 'width' | 'height'>;

export function toPicture({ data, width, height }: Pixels): Picture {
  const colours = new Int32Array(data.buffer, data.byteOffset, width * height);
  const pixels = new Uint8Array(width * height);
  for (let index = 0; index < pixels.length; index += 1) {
    const colour = colours[index] ?? 0;
    const red = colour & 255;
    const green = (colour >> 8) & 255;
    const blue = (colour >> 16) & 255;
    pixels[index] = (red * 77 + green * 150 + blue * 29) >> 8;
  }
  return { width, height, pixels };
}

export function toPixels({ pixels, width, height }: Picture): Pixels {
  const colours = new Int32Array(pixels.length);
  for (let index = 0; index < pixels.length; index += 1) {
    colours[index] = (255 << 24) | ((pixels[index] ?? 0) * 0x010101);
  }
  return { data: new Uint8ClampedArray(colours.buffer), width, height };
}
