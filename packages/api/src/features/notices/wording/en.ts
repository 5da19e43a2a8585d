import type { Wording } from './kinds';

function letter(...paragraphs: string[]): string {
  return ['Hello {name},', ...paragraphs, '{library}'].join('\n\n');
}

const UNASKED =
  'The link works once, for one hour. If you did not ask for it, ignore this message: nothing has changed.';

export const en: Wording = {
  words: {
    charge: 'Library charge',
    due: 'due',
    returned: 'returned',
    payment: 'Payment',
    more: 'more',
  },
  changes: {
    due: (date) => `now due ${date}`,
    kept: (branch, until) => `kept for you at ${branch} until ${until}`,
    waiting: 'not ready for now. You are in line, and we will tell you when it is',
    keptAgain: (branch, until) =>
      `your hold is back, and is kept for you at ${branch} until ${until}`,
    waitingAgain: 'your hold is back. You are in line again, and we will tell you when it is ready',
  },
  closure: {
    noun: 'a closure',
    at: (branch) => `at ${branch}`,
    on: (date) => `on ${date}`,
    between: (first, last) => `from ${first} to ${last}`,
  },
  reasons: {
    overdue: 'overdue fine',
    lost: 'price of the lost copy',
    damage: 'damage',
    no_copy: 'we have no copy left to lend',
    same_volume: 'you already have a loan or hold of this volume',
  },
  templates: {
    checkout_receipt: {
      subject: 'What you borrowed',
      body: letter('You borrowed:', '{items}', 'Enjoy!'),
      line: '{title}, due {dueDate}',
    },
    loan_renewed: {
      subject: 'Renewed for you',
      body: letter('We renewed the following, so you can keep reading:', '{items}'),
      line: '{title}, now due {dueDate}',
    },
    dates_moved: {
      subject: 'New dates because of {closure}',
      body: letter('Because of {closure}, the following has changed:', '{items}'),
      line: '{title}: {change}',
    },
    hold_placed: {
      subject: 'Your hold is placed',
      body: letter('You are in line for:', '{items}', 'We will tell you when it is your turn.'),
      line: '{title}, number {position} in line',
    },
    hold_ready: {
      subject: 'Ready to pick up',
      body: letter(
        'We are keeping the following for you:',
        '{items}',
        'Please bring your library card.',
      ),
      line: '{title}, at {branch} until {expires}',
    },
    hold_expiring: {
      subject: 'Last chance to pick up your hold',
      body: letter('The following will soon go to the next reader:', '{items}'),
      line: '{title}, at {branch} until {expires}',
    },
    hold_not_ready: {
      subject: 'Your hold is no longer ready',
      body: letter(
        'We are sorry: the following is no longer ready to pick up, so please do not come for it yet.',
        '{items}',
        'You keep your place in line, and we will tell you when it is ready again. Your account shows how it stands: {link}',
      ),
      line: '{title}',
    },
    hold_needs_membership: {
      subject: 'Your hold is no longer ready: please renew your membership',
      body: letter(
        'Your membership has ended, so we could not keep the following for you:',
        '{items}',
        'Please renew it at the desk. You keep your place in line, but copies go to others until you do.',
      ),
      line: '{title}',
    },
    hold_unfillable: {
      subject: 'No copy is left for your hold',
      body: letter(
        'We are sorry: we no longer have a copy to lend of:',
        '{items}',
        'You keep your place in line in case we get another. If you would rather not wait, cancel the hold: {link}',
      ),
      line: '{title}',
    },
    hold_expired: {
      subject: 'Your hold has expired',
      body: letter(
        'We could not keep the following any longer:',
        '{items}',
        'You are welcome to place a new hold.',
      ),
      line: '{title}',
    },
    hold_cancelled: {
      subject: 'Your hold was cancelled',
      body: letter('You are no longer in line for:', '{items}'),
      line: '{title}: {reason}',
    },
    due_soon: {
      subject: 'Due soon',
      body: letter('Please return or renew in time:', '{items}'),
      line: '{title}, due {dueDate}',
    },
    overdue: {
      subject: 'Overdue: please return or renew',
      body: letter('We are still waiting for:', '{items}'),
      line: '{title}, was due {dueDate}',
    },
    fine_charged: {
      subject: 'A charge on your account',
      body: letter('We added to your account:', '{items}', 'Your balance is {balance}.'),
      line: '{title}: {amount} ({reason})',
    },
    account_suspended: {
      subject: 'Borrowing is suspended: you owe {balance}',
      body: letter(
        'You owe {balance}, so you cannot borrow or renew for now. You can again as soon as enough of it is paid.',
      ),
      line: '',
    },
    receipt: {
      subject: 'Your receipt',
      body: letter('Here is your receipt:', '{items}', 'Your balance is {balance}.'),
      line: '{title}: {detail}',
    },
    first_pin: {
      subject: 'Choose a PIN for your library card',
      body: letter(
        'With your library card and a PIN you can borrow at the kiosk, and renew and place holds online. Open this link to choose your PIN:',
        '{link}',
        'The link works once, for seven days.',
      ),
      line: '',
    },
    pin_reset: {
      subject: 'Choose a new PIN',
      body: letter('Open this link to choose a new PIN for your library card:', '{link}', UNASKED),
      line: '',
    },
    password_reset: {
      subject: 'Choose a new password',
      body: letter('Open this link to choose a new password for the staff app:', '{link}', UNASKED),
      line: '',
    },
  },
};
