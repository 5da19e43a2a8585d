const VISITOR = ['visitor'];
const MEMBER = ['member'];
const KIOSK = ['kiosk'];
const ADMIN = ['admin'];
const STAFF = ['librarian', ...ADMIN];

export const EVERYONE = [...VISITOR, ...MEMBER, ...KIOSK, ...STAFF];

/** Kept by hand, apart from the router. A line is a router followed by some of its procedures. */
const GRANTS: [callers: string[], procedures: string][] = [
  [
    EVERYONE,
    `auth whoami signInStaff signInMember signOut
    catalog search suggest similar get availability onAvailability
    demo info pairKiosk
    firstPins checkCode choose
    kiosks pair
    library get
    notices channels requestPinReset resetPin requestPasswordReset resetPassword
    payments options status
    setup create loadSample`,
  ],
  [[...MEMBER, ...KIOSK, ...STAFF], 'circulation checkout'],
  [
    MEMBER,
    `members changePin
    notices markRead subscribePush unsubscribePush`,
  ],
  [
    [...MEMBER, ...STAFF],
    `circulation renew renewAll borrowDigital returnDigital receipts
    holds place cancel pause resume changePickup get list
    ledger list
    loans list get
    members get onChange setPreferences eraseHistory exportData
    notices inbox preferences emailReceipt
    payments start`,
  ],
  [
    KIOSK,
    `auth signInAtKiosk
    kiosks heartbeat`,
  ],
  [
    [...KIOSK, ...STAFF],
    `circulation checkin recognize looksLikeCard numberGuide
    offline replay`,
  ],
  [
    STAFF,
    `audit list onActivity
    auth changePassword
    authors list create update remove
    barcodes warnings clashes
    circulation undo previewUndo preview identify
    copies list get create update updateMany setStatus
    customFields list
    exports list
    firstPins count list issueCodes sendLinks
    holds queue pullList shelf toClear transits unfillable affectedBy
    images upload
    imports list get problems preview start undo stop discard
    inventory list get findings start scan removeScan finish reopen remove
    ledger pay waive correct charge refund
    lookup isbn
    members list register update block unblock close reopen replaceCard resetPin erase
    missedSearches list dismiss
    network warnings
    notices status outbox retry templates preview saveTemplate sendTest settings
    offline clock conflicts story retry dismiss
    policy get preview
    racks list rename
    reports workload today circulation popular overdues overduesByAge revenue queues neverBorrowed
    search status
    settings currencyQuestion
    synonyms list create update remove
    system backupWarning
    tags list rename remove
    titles list create update remove restore`,
  ],
  [
    ADMIN,
    `branches create update close previewClosing remove
    barcodes read learn addFormat removeFormat
    customFields create update move remove
    kiosks list create issueCode revoke
    lookup sources saveSources
    network status allowDevices acceptAddress
    notices updateSettings
    rules create update remove
    search rebuild
    sessions list revoke
    settings update confirmCurrency
    sip2 status list create update resetPassword remove
    staff list create update setPassword
    system health check backups backUp
    tiers create update remove
    tokens list create revoke`,
  ],
];

export const WHO_MAY_CALL: Record<string, string[]> = Object.fromEntries(
  GRANTS.flatMap(([callers, lines]) =>
    lines.split('\n').flatMap((line) => {
      const [router, ...names] = line.trim().split(' ');
      return names.map((name) => [`${router}.${name}`, callers]);
    }),
  ),
);
