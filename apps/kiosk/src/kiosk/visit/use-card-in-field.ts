import { tellNumber } from '@carrel/domain';
import { useScanInField } from '@carrel/ui/scanner';
import { useKiosk } from './context';

/** Call the function on submit. If a scanner typed a card into the field, the visit hears it. */
export function useCardInField(): () => boolean {
  const { visit, guide } = useKiosk();
  const takeScan = useScanInField();
  return () => {
    const scanned = takeScan();
    if (!scanned || tellNumber(guide, scanned) !== 'card') return false;
    visit.scan(scanned);
    return true;
  };
}
