import { languagesIn, type Catalog } from '@carrel/ui/i18n';

export const CATALOGS = import.meta.glob<Catalog>('../languages/*.json', { import: 'default' });
export const LANGUAGES = languagesIn(CATALOGS);
