import { describe, expect, test } from 'vitest';
import { readAll } from '../testing';

const csv = (...rows) => rows.join('\n');
const fieldsOf = ({ columns }) =>
  columns.map(({ field, isGuess }) => (field ?? '-') + (isGuess ? '?' : ''));
const copiesOf = ({ values }) => values.flatMap(({ copies }) => copies);

describe('headers', () => {
  const COPY = 'Moss;Ida Quill;Heron;2004;B017;823.9 QUI;25/06/2023;12,50';
  const COPY_FIELDS =
    'title authors publisher publicationDate barcodes callNumber purchaseDate price';

  test.each([
    'Name of the Book;Author Name(s);Publisher & Place;Yr. of Publ.;Acc. No.;Class No;Dt of Purchase;Cost (Rs)',
    'biblio.title;biblio.author;publishercode;copyrightdate;items.barcode;itemcallnumber;dateaccessioned;items.price',
    'Título del libro;Autor/a;Editorial;Año de edición;Nº de inventario;Signatura topográfica;Fecha de compra;Precio',
    'Nome da obra;Autoria;Editora;Ano de publicação;Nº de tombo;Número de chamada;Data de aquisição;Preço',
    "Titre de l'ouvrage;Auteur(s);Éditeur;Année de parution;Code-barres;Cote;Date d'acquisition;Prix",
    'Buchtitel;Autor/in;Verlag;Erscheinungsjahr;Inventar-Nr.;Signatur;Anschaffungsdatum;Kaufpreis',
    'Titolo;Autori;Editore;Anno di pubblicazione;Codice a barre;Collocazione;Data di acquisto;Prezzo',
    'Boektitel;Schrijver;Uitgeverij;Jaar van uitgave;Streepjescode;SISO;Aankoopdatum;Prijs',
    'Judul Buku;Nama Pengarang;Penerbit;Thn Terbit;No. Induk;No. Panggil;Tgl Pembelian;Harga',
  ])('of a catalog are recognised: %s', async (headers) => {
    expect(fieldsOf(await readAll('catalog', csv(headers, COPY))).join(' ')).toBe(COPY_FIELDS);
  });

  test.each([
    "Library Card #;Pupil's Surname;Given Names;E-mail Address;Home Phone;Valid Through",
    'Nº de socio;Apellidos;Primer nombre;Correo electrónico;Teléfono;Fecha de caducidad',
    'Matrícula;Sobrenome;Primeiro nome;E-mail do aluno;Celular;Validade',
    'N° de carte;Nom de famille;Prénom;Adresse mail;Tél.;Fin de validité',
    'Ausweis-Nr.;Familienname;Vorname;E-Mail-Adresse;Telefonnummer;Ablaufdatum',
    'Numero tessera;Cognome;Primo nome;Posta elettronica;Cellulare;Data di scadenza',
    'Pasnummer;Achternaam;Voornaam;E-mailadres;Telefoon;Geldig tot',
    'No Anggota;Nama Belakang;Nama Depan;Surel;No. HP;Berlaku Hingga',
  ])('of members are recognised: %s', async (headers) => {
    const read = await readAll(
      'members',
      csv(headers, '007;Quill;Ada;ada@example.org;555 0101;25/06/2030'),
    );
    expect(fieldsOf(read).join(' ')).toBe('card lastName firstName email phone expiryDate');
  });

  test.each([
    'Borrower ID;Book Barcode;Date of Issue;Return Date',
    'Carnet;Código de barras;Fecha de préstamo;Fecha de vencimiento',
    "N° lecteur;N° d'inventaire;Date d'emprunt;Date de retour prévue",
    'Lesernummer;Mediennummer;Ausleihdatum;Fällig am',
    'ID Anggota;Kode Eksemplar;Tanggal Pinjam;Tanggal Harus Kembali',
  ])('of loans are recognised: %s', async (headers) => {
    const { values } = await readAll('loans', csv(headers, '7;B1;2026-02-20;2026-03-20'));
    expect(values).toEqual([
      expect.objectContaining({
        card: '7',
        barcode: 'B1',
        loanDate: '2026-02-20',
        dueDate: '2026-03-20',
        returned: false,
      }),
    ]);
  });

  test('about something else are left out, and unknown words around a known one make a guess', async () => {
    const books = csv(
      'Title,Author nationality,Publisher address,Date read,Copies available,Frontlist price',
      'Moss,Irish,4 Mill Lane,2020-01-25,3,9.50',
    );
    expect(fieldsOf(await readAll('catalog', books))).toEqual([
      'title',
      '-',
      '-',
      '-',
      '-',
      'price?',
    ]);
    const pupils = csv(
      'Card,First name,Parent email,User name,Form name',
      '1,Ada,p@example.org,aquill,Oak',
    );
    expect(fieldsOf(await readAll('members', pupils))).toEqual([
      'card',
      'firstName',
      '-',
      '-',
      '-',
    ]);
  });

  test.each([
    ['Estado', 'Bueno', 'condition?'],
    ['Estado', 'Prestado', 'status?'],
    ['Status', 'Worn', 'condition?'],
    ['Type', 'Paperback', 'format?'],
    ['Type', 'Poetry', 'category?'],
    ['Date', '1998', 'publicationDate?'],
    ['Date', '2023-06-14', 'purchaseDate?'],
    ['Comments', 'Cover torn', 'note'],
    ['Comments', '<p>A tale of moss.</p>', 'summary?'],
  ])('"%s" over "%s" is the %s', async (header, value, field) => {
    const read = await readAll('catalog', csv(`Title,Barcode,${header}`, `Moss,B1,${value}`));
    expect(fieldsOf(read).at(-1)).toBe(field);
  });
});

describe('values', () => {
  test('show ISBNs, call numbers, labels and email addresses under any header', async () => {
    const books = csv(
      'Title,Row,Alpha,Beta,Gamma',
      'Moss,1,9780306406157,823.9 QUI,00412',
      'Fern,2,9781861972712,FIC VAL,00977',
      'Reed,3,0140449132,551.57 MAR,00413',
    );
    expect(fieldsOf(await readAll('catalog', books))).toEqual([
      'title',
      '-',
      'isbns?',
      'callNumber?',
      'barcodes?',
    ]);
    const members = await readAll('members', csv('Card,Name,Reach', '1,Ada,ada@example.org'));
    expect(members.values[0].email).toBe('ada@example.org');
  });

  test('that may be barcodes are asked about, and row numbers and years are not', async () => {
    const { columns } = await readAll(
      'catalog',
      csv('Title,Row,When,Stamp', 'Moss,1,1998,4410', 'Fern,2,2004,977'),
    );
    expect(columns.map(({ mayBeBarcodes }) => mayBeBarcodes)).toEqual([false, false, false, true]);
  });

  test('in the first row show that there is no header', async () => {
    const { values } = await readAll('catalog', 'Moss,9780306406157\n', {
      columns: { 'Column 1': 'title' },
    });
    expect(values[0].details).toMatchObject({ title: 'Moss', isbns: ['9780306406157'] });
  });
});

describe('words', () => {
  const withCell = async (header, text, options) => {
    const read = await readAll('catalog', csv(`Title,${header}`, `Moss,"${text}"`), options);
    const [{ status, details }] = copiesOf(read);
    return { status, ...details, warnings: read.warnings };
  };

  test.each([
    ['Status', 'Lost and Paid For', { status: 'lost' }],
    ['Circulation Type', 'Reference', { referenceOnly: true }],
    ['Status', 'Stolen', { status: 'lost' }],
    ['Status', 'Long Overdue (Lost)', { status: 'lost' }],
    ['Status', 'dado de baja', { status: 'withdrawn' }],
    ['Status', 'In reparatie', { status: 'under_repair' }],
    ['Status', 'Exclu du prêt', { status: 'available', referenceOnly: true }],
    ['Status', 'nicht ausleihbar', { referenceOnly: true }],
    ['itemlost', '2', { status: 'lost' }],
    ['Date withdrawn', '25/06/2023', { status: 'withdrawn' }],
    ['notforloan', '-1', { referenceOnly: true }],
    ['Reference only', 'Not for loan', { referenceOnly: true }],
    ['Ausleihbar', 'nein', { referenceOnly: true }],
    ['Format', 'Digital audiobook', { format: 'audiobook' }],
    ['Format', 'Mass Market Paperback', { format: 'paperback' }],
    ['Condition', 'Kurang baik', { condition: 'worn' }],
  ])('"%s: %s" are understood', async (header, text, copy) => {
    expect(await withCell(header, text)).toMatchObject({ ...copy, warnings: [] });
  });

  test.each([
    ['Status', 'On order'],
    ['Status', 'Not lost'],
    ['Status', 'Missing pages'],
    ['Status', 'Lost and found'],
    ['Status', 'Ex-reference'],
    ['Status', 'Unavailable'],
    ['Format', 'Software'],
    ['Format', 'Sheet music'],
    ['Format', 'CD-ROM'],
    ['Condition', 'Not good'],
    ['Reference only', 'Ask at desk'],
  ])('"%s: %s" are not, and are named and kept', async (header, text) => {
    expect(await withCell(header, text)).toEqual({
      status: 'available',
      note: `${header}: ${text}`,
      warnings: [expect.stringContaining(`"${text}" under "${header}"`)],
    });
  });

  test('mean what a person says, and are listed with their meanings', async () => {
    const content = csv(
      'Title,Status',
      'Moss,Nicked',
      'Fern,NICKED',
      'Reed,Sold',
      'Rush,Zed',
      'Sedge,Odd',
    );
    const read = await readAll('catalog', content, {
      words: { status: { nicked: 'lost', Zed: 'nothing' } },
    });
    expect(read.words.map(({ word, count, meaning }) => [word, count, meaning])).toEqual([
      ['Nicked', 2, 'lost'],
      ['Sold', 1, 'withdrawn'],
      ['Zed', 1, 'nothing'],
      ['Odd', 1, null],
    ]);
    expect(read.warnings).toEqual([expect.stringContaining('"Odd"')]);
    await expect(
      readAll('catalog', content, { words: { status: { Odd: 'gone' } } }),
    ).rejects.toThrow('withdrawn');
  });

  test('of a flag that is mapped to the status keep the meaning of their header', async () => {
    expect(await withCell('itemlost', '1', { columns: { itemlost: 'status' } })).toMatchObject({
      status: 'lost',
    });
  });

  test('a ban holds until its date, and a lost card is blocked', async () => {
    const { values } = await readAll(
      'members',
      csv(
        'cardnumber,surname,debarred,debarredcomment,lost',
        '1,Quill,9999-12-31,,0',
        '2,Vale,2019-01-31,Noise,0',
        '3,Venn,2026-04-01,Noise,0',
        '4,Marsh,,,1',
      ),
    );
    expect(values.map(({ status, blockReason, note }) => [status, blockReason, note])).toEqual([
      ['blocked', null, null],
      ['active', null, 'Earlier block: Noise'],
      ['blocked', 'Noise. Blocked until 2026-04-01', null],
      ['blocked', 'The card was reported lost', null],
    ]);
  });

  test('a loan is open or returned as its word says, and rejected when that is unclear', async () => {
    const words = ['not yet', 'belum', 'outstanding', 'oui', '2026-02-25', 'perhaps'];
    const { values, errors } = await readAll(
      'loans',
      csv('card,barcode,due,returned', ...words.map((word) => `1,B,2026-03-20,${word}`)),
    );
    expect(values.map(({ returned }) => returned)).toEqual([false, false, false, true, true]);
    expect(errors.get(7)).toContain('"perhaps"');
  });
});

describe('columns that say one thing twice', () => {
  test('give each author once', async () => {
    const { values } = await readAll(
      'catalog',
      csv(
        'Title,Author,"Author (Last, First)",Author 2',
        'Moss,Ida Quill,"Quill, Ida","Quill, Ida"',
        'Fern,"Lena Marsh, Ben Vale","Marsh, Lena",',
        'Reed,,"Venn, Cora",Ada Roux and Jonas Feld',
      ),
    );
    expect(values.map(({ details }) => details.authors)).toEqual([
      ['Ida Quill'],
      ['Lena Marsh', 'Ben Vale'],
      ['Ada Roux', 'Jonas Feld'],
    ]);
  });

  test('give one copy for a barcode and an accession number, and two for two barcodes', async () => {
    const both = await readAll(
      'catalog',
      csv('Title,Accession No,Barcode', 'Moss,A1,B1', 'Fern,A2,'),
    );
    expect(copiesOf(both).map(({ barcode }) => barcode)).toEqual(['B1', 'A2']);
    expect(both.warnings).toEqual([expect.stringContaining('1 cell of "Accession No"')]);
    const two = await readAll('catalog', csv('Title,Barcode 1,Barcode 2', 'Moss,B1,B2'));
    expect(copiesOf(two)).toHaveLength(2);
  });

  test('say which was used', async () => {
    const { columns } = await readAll('members', csv('Student ID,Barcode,Name', '204511,P1,Ada'));
    expect(columns[0]).toMatchObject({ field: null, filled: 1, yieldsTo: 'Barcode' });
  });

  test('are tables side by side, of which one is read', async () => {
    const content = csv('Title,Author,,Title,Subject', 'Moss,Ida Quill,,Levers,Physics');
    const first = await readAll('catalog', content);
    expect(first.values[0].details).toMatchObject({ title: 'Moss', subjects: [] });
    expect(first.warnings).toEqual([expect.stringContaining('"Title (column 4)"')]);
    const second = await readAll('catalog', content, { columns: { 'Title (column 4)': 'title' } });
    expect(second.values[0].details).toMatchObject({
      title: 'Levers',
      authors: [],
      subjects: ['Physics'],
    });
  });
});

test('a column is counted to the end of the file, and empty ones at the end are none', async () => {
  const padding = ','.repeat(900);
  const rows = Array.from({ length: 400 }, (_, at) => `Moss ${at},${at === 399 ? 'Friends' : ''}`);
  const { columns } = await readAll(
    'catalog',
    csv(`Title,Donor${padding}`, `Fern,${padding}`, ...rows),
  );
  expect(columns).toMatchObject([
    { filled: 401 },
    { field: null, filled: 1, examples: ['Friends'] },
  ]);
});
