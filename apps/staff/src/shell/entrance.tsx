import { Brand, Button } from '@carrel/ui';
import { ownName } from '@carrel/ui/i18n';
import { useQuery } from '@tanstack/react-query';
import { Languages } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { imageUrl, trpc } from '../api';
import { currentLanguage, t } from '../i18n';
import { LanguageDialog, translationCredit } from './language-dialog';

function LanguagePicker(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const language = ownName(currentLanguage());
  const credit = translationCredit();
  return (
    <div className="entrance__language">
      <Button
        variant="quiet"
        size="small"
        icon={Languages}
        aria-label={t('{language}: change language', { language })}
        onPress={() => setOpen(true)}
      >
        {language}
      </Button>
      {credit && <small className="muted">{credit}</small>}
      {isOpen && <LanguageDialog onClose={() => setOpen(false)} />}
    </div>
  );
}

interface EntranceProps {
  title: string;
  lead?: string;
  /** Leaves out the choice of language, whose reload would lose what cannot be had again. */
  mustNotReload?: boolean;
  children?: ReactNode;
}

/** The frame of every page that comes before signing in. */
export function Entrance({ title, lead, mustNotReload, children }: EntranceProps): ReactElement {
  const { data: library } = useQuery(trpc.library.get.queryOptions());
  return (
    <div className="entrance">
      <title>{`${title} · Carrel`}</title>
      <header>
        <Brand
          name={library?.isSetUp ? library.name : 'Carrel'}
          logoUrl={imageUrl(library?.logoId)}
        />
        <p>{t('Books out, books back, and nothing lost between.')}</p>
      </header>
      <main>
        <div className="stack">
          <div>
            <h1>{title}</h1>
            {lead && <p className="page__lead">{lead}</p>}
          </div>
          {children}
        </div>
        {!mustNotReload && <LanguagePicker />}
      </main>
    </div>
  );
}
