import type { FineStep, Money } from '@carrel/domain';
import { Button } from '@carrel/ui';
import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { MoneyField, NumberField } from '../shared/fields';
import type { Field } from '../shared/use-form';

const DAYS_TO_NEXT_STEP = 7;

export function FineSteps({
  value: steps,
  onChange,
  firstRate,
}: Field<FineStep[]> & { firstRate: Money | null }): ReactElement {
  const change = (index: number, edit: Partial<FineStep>): void =>
    onChange(steps.map((step, at) => (at === index ? { ...step, ...edit } : step)));
  const last = steps.at(-1) ?? { fromDay: 1, perDay: firstRate ?? 0 };
  return (
    <>
      {steps.map((step, index) => (
        <div key={index} className="fine-step">
          <NumberField
            label={t('From fined day')}
            isRequired
            value={step.fromDay}
            onChange={(fromDay) => change(index, { fromDay })}
          />
          <MoneyField
            label={t('Then a day')}
            isRequired
            value={step.perDay}
            onChange={(perDay) => change(index, { perDay })}
          />
          <Button
            variant="quiet"
            icon={X}
            aria-label={t('Remove step {step}', { step: index + 1 })}
            onPress={() => onChange(steps.toSpliced(index, 1))}
          />
        </div>
      ))}
      <div>
        <Button
          size="small"
          variant="quiet"
          icon={Plus}
          onPress={() =>
            onChange([...steps, { ...last, fromDay: last.fromDay + DAYS_TO_NEXT_STEP }])
          }
        >
          {t('Add a step to the fine')}
        </Button>
      </div>
    </>
  );
}
