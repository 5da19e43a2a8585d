import type { LoanRule, Tier } from '@carrel/domain';
import { Button } from '@carrel/ui';
import { Layers, Plus, SlidersHorizontal, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { dotted, money } from '../shared/format';
import { branchName, policy, tierName } from '../shared/library';
import { nameOf } from '../shared/names';
import { Page, Section } from '../shared/page';
import { Table } from '../shared/table';
import { RuleDialog, TierDialog } from './tier-dialogs';
import { WhatIf } from './what-if';

function rowActions(
  name: string,
  editor: ReactElement,
  removal: { body: string; run: () => Promise<unknown> },
): ReactElement {
  const remove = (): void =>
    confirm({
      title: t('Remove {name}? // a thing, for good', { name }),
      label: t('Remove // for good'),
      isDangerous: true,
      ...removal,
    });
  return (
    <span className="row-actions">
      <Button
        size="small"
        variant="quiet"
        aria-label={t('Edit {name}', { name })}
        onPress={() => openDialog(editor)}
      >
        {t('Edit')}
      </Button>
      <MoreMenu
        label={t('More for {name}', { name })}
        actions={[{ label: t('Remove // for good'), icon: Trash2, onAction: remove }]}
      />
    </span>
  );
}

function fineText({ finePerDay, fineSteps }: Tier | LoanRule): string | false {
  return (
    finePerDay !== null &&
    [finePerDay, ...fineSteps.map(({ perDay }) => perDay)].map(money).join(' → ')
  );
}

function termsText(rule: LoanRule): string {
  const { loanDays, maxLoans, maxRenewals, graceDays, fineCap } = rule;
  const fine = fineText(rule);
  return dotted(
    loanDays !== null && t('{count, plural, one {# day} other {# days}}', { count: loanDays }),
    maxLoans !== null && t('{count} at a time', { count: maxLoans }),
    maxRenewals !== null &&
      t('{count, plural, one {# renewal} other {# renewals}}', { count: maxRenewals }),
    fine && t('{amount} a day', { amount: fine }),
    graceDays !== null &&
      t('{count, plural, one {# grace day} other {# grace days}}', { count: graceDays }),
    fineCap !== null && t('At most {amount}', { amount: money(fineCap) }),
  );
}

export function TiersPage(): ReactElement {
  const { tiers, rules } = policy();
  return (
    <Page
      title={t('Tiers and rules')}
      lead={t('Loans that are out keep the terms that they were made under.')}
    >
      <div className="columns columns--wide-first">
        <div className="stack">
          <Section
            title={t('Tiers')}
            lead={t('New members get the first.')}
            actions={
              <Button icon={Plus} onPress={() => openDialog(<TierDialog />)}>
                {t('Add a tier')}
              </Button>
            }
          >
            <Table
              label={t('Tiers')}
              rows={tiers}
              columns={[
                { header: t('Tier'), cell: ({ name }) => <strong>{name}</strong> },
                { header: t('Loans'), kind: 'number', cell: ({ maxLoans }) => maxLoans },
                { header: t('Holds'), kind: 'number', cell: ({ maxHolds }) => maxHolds },
                { header: t('Days'), kind: 'number', cell: ({ loanDays }) => loanDays },
                { header: t('Grace'), kind: 'number', cell: ({ graceDays }) => graceDays },
                { header: t('Fine a day'), cell: fineText },
                {
                  header: t('Actions'),
                  kind: 'actions',
                  cell: (tier) =>
                    rowActions(tier.name, <TierDialog tier={tier} />, {
                      body: t('It must have no members. Its rules go with it.'),
                      run: () => client.tiers.remove.mutate({ tierId: tier.id }),
                    }),
                },
              ]}
              empty={{ icon: Layers, title: t('No tiers') }}
            />
          </Section>
          <Section
            title={t('Rules')}
            lead={t('Exceptions to the tiers. The most specific one wins.')}
            actions={
              <Button icon={Plus} onPress={() => openDialog(<RuleDialog />)}>
                {t('Add a rule')}
              </Button>
            }
          >
            <Table
              label={t('Rules')}
              rows={rules}
              columns={[
                { header: t('Rule'), cell: ({ name }) => <strong>{name}</strong> },
                {
                  header: t('For // which loans a rule is for'),
                  cell: ({ format, tierId, branchId }) =>
                    dotted(format && nameOf(format), tierName(tierId), branchName(branchId)) ||
                    t('Every loan'),
                },
                { header: t('Terms // of a loan'), cell: termsText },
                {
                  header: t('Actions'),
                  kind: 'actions',
                  cell: (rule) =>
                    rowActions(rule.name, <RuleDialog rule={rule} />, {
                      body: t('New loans follow the tier, or another rule.'),
                      run: () => client.rules.remove.mutate({ ruleId: rule.id }),
                    }),
                },
              ]}
              empty={{
                icon: SlidersHorizontal,
                title: t('No rules'),
                hint: t('For example: DVDs go out for 7 days, two at a time.'),
              }}
            />
          </Section>
        </div>
        <WhatIf key={tiers.length} />
      </div>
    </Page>
  );
}
