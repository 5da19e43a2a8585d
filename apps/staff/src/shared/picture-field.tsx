import { Button } from '@carrel/ui';
import { ImageUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { FileTrigger } from 'react-aria-components';
import { client } from '../api';
import { t } from '../i18n';
import { act } from './actions';

const LONGEST_SIDE = 720;
/** Under the API's limit of 700 kB, as base64. */
const MAX_LENGTH = 900_000;

/** A phone's photo is many megabytes, so every picture is drawn again at the size that it is shown. */
async function shrink(file: File): Promise<string> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error(
      t('“{file}” could not be read as a picture. Use a PNG, JPEG or WebP.', { file: file.name }),
    );
  });
  const canvas = document.createElement('canvas');
  for (let side = LONGEST_SIDE; ; side *= 0.75) {
    const scale = Math.min(1, side / Math.max(picture.width, picture.height));
    canvas.width = Math.ceil(picture.width * scale);
    canvas.height = Math.ceil(picture.height * scale);
    canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
    // A browser that cannot write WebP writes PNG, which also keeps transparency.
    const base64 = canvas.toDataURL('image/webp', 0.85).replace(/^.*,/, '');
    if (base64.length <= MAX_LENGTH) return base64;
  }
}

const BUTTONS = {
  cover: { upload: t('Upload a cover'), remove: t('Remove cover') },
  logo: { upload: t('Upload a logo'), remove: t('Remove logo') },
};

interface PictureFieldProps {
  noun: keyof typeof BUTTONS;
  value: string | null;
  onChange: (imageId: string | null) => void;
}

export function PictureField({ noun, value, onChange }: PictureFieldProps): ReactElement {
  const [isPending, setPending] = useState(false);

  async function upload(file: File | undefined): Promise<void> {
    if (!file) return;
    setPending(true);
    await act(async () =>
      onChange((await client.images.upload.mutate({ base64: await shrink(file) })).imageId),
    );
    setPending(false);
  }

  return (
    <div className="row">
      <FileTrigger acceptedFileTypes={['image/*']} onSelect={(files) => void upload(files?.[0])}>
        <Button size="small" icon={ImageUp} isPending={isPending}>
          {BUTTONS[noun].upload}
        </Button>
      </FileTrigger>
      {value && (
        <Button size="small" variant="quiet" onPress={() => onChange(null)}>
          {BUTTONS[noun].remove}
        </Button>
      )}
    </div>
  );
}
