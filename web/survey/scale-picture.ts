import { checkSize, LIMITS } from '../../planning-core/limits.ts';

const QUALITIES = [0.85, 0.7, 0.55];
const SHRINK = 0.8;
const BYTES_PER_BASE64_DIGIT = 0.75;

export interface PictureLimits {
  longestSidePx: number;
  mostKB: number;
}

/** Any picture that the browser can read, upright, as a JPEG data URL within the limits. Its metadata is left behind. */
export async function scaledJpeg(file: Blob, { longestSidePx, mostKB }: PictureLimits): Promise<string> {
  checkSize(file.size, LIMITS.pictureMB);
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error('it is not a picture that this browser can read. Use JPEG, PNG or WebP');
  });
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) throw new Error('this browser cannot draw pictures');
  for (let scale = Math.min(1, longestSidePx / Math.max(bitmap.width, bitmap.height)); ; scale *= SHRINK) {
    canvas.width = Math.max(1, Math.round(bitmap.width * scale));
    canvas.height = Math.max(1, Math.round(bitmap.height * scale));
    // JPEG would turn a logo's transparent ground black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    for (const quality of QUALITIES) {
      const jpeg = canvas.toDataURL('image/jpeg', quality);
      if (!jpeg.startsWith('data:image/jpeg')) throw new Error('this browser cannot make a JPEG of it');
      if (jpeg.length * BYTES_PER_BASE64_DIGIT > mostKB * 1000) continue;
      bitmap.close();
      return jpeg;
    }
  }
}
