import { withIssue } from '@carrel/domain';
import { print } from '@carrel/ui';
import { client } from '../api';
import { t } from '../i18n';
import { date, dotted, placeOf } from '../shared/format';
import { branchName, hasBranches, today } from '../shared/library';
import { loadAll } from '../shared/paged-table';

export async function printPullList(branchId: string): Promise<void> {
  const holds = await loadAll((cursor) =>
    client.holds.pullList.query({ branchId, cursor, limit: 200 }),
  );
  await print(
    <table className="paper-list">
      <caption>
        {dotted(
          t('Pull list, {date}', { date: date(today()) }),
          hasBranches() && branchName(branchId),
        )}
      </caption>
      <tbody>
        {holds.map(({ id, copy, title: { title: name, authors } }) => (
          <tr key={id}>
            <td>☐ {copy && placeOf(copy)}</td>
            <td>{copy?.callNumber}</td>
            <td>
              <strong>{withIssue(name, copy?.issue)}</strong>
              {authors[0] && ` · ${authors[0]}`}
            </td>
            <td>{copy?.barcode}</td>
          </tr>
        ))}
      </tbody>
    </table>,
    'margin: 15mm',
  );
}
