import { phrase } from '@carrel/domain';
import { BARCODE_HEADERS, BRANCH_HEADERS, CARD_HEADERS, field } from './field';

export const MEMBER_FIELDS = {
  card: field(phrase('Card number'), `${CARD_HEADERS} barcode idnumber id`),
  name: field(
    phrase('Name'),
    'name fullname membername patronname borrowername studentname member patron student nom nombre nome nama',
  ),
  firstName: field(phrase('First name'), 'firstname givenname forename first vorname prenom'),
  middleName: field(phrase('Middle name'), 'middlename middle'),
  lastName: field(
    phrase('Last name'),
    'lastname surname familyname last nachname apellido apellidos',
  ),
  email: field(phrase('Email'), 'email emailaddress mail memberemail emailpro courriel correo'),
  phone: field(
    phrase('Phone'),
    'mobile mobilephone mobilenumber cell cellphone phone phonenumber phoneno telephone tel telefon telefono',
  ),
  streetNumber: field(phrase('House number'), 'streetnumber housenumber'),
  address: field(
    phrase('Address'),
    'address address1 addressline1 street streetaddress homeaddress adresse direccion alamat',
  ),
  address2: field(phrase('Address, second line'), 'address2 addressline2'),
  city: field(phrase('City'), 'city town ort ville ciudad'),
  region: field(phrase('State or region'), 'state province county region'),
  postalCode: field(phrase('Postal code'), 'zipcode zip postcode postalcode plz'),
  country: field(phrase('Country'), 'country'),
  tier: field(phrase('Tier'), 'tier membershiptier membertier'),
  category: field(
    phrase("Another system's category"),
    `categorycode category membership membershiptype membertype membertypename patrontype
    patroncategory patrongroup plan level type`,
  ),
  branch: field(phrase('Branch'), BRANCH_HEADERS),
  joinDate: field(
    phrase('Join date'),
    'joindate joined joinedon datejoined dateenrolled enrolled membersince registered registrationdate registerdate',
    'date',
  ),
  expiryDate: field(
    phrase('Expiry date'),
    'expirydate expiry expires expireson dateexpiry expiration expirationdate expiredate validuntil',
    'date',
  ),
  pin: field(phrase('PIN'), 'pin pincode'),
  status: field(phrase('Status'), 'status memberstatus'),
  blockReason: field(phrase('Reason for a block'), 'blockreason debarredcomment'),
  note: field(phrase('Note'), 'note notes borrowernotes comments remarks'),
};
export type MemberField = keyof typeof MEMBER_FIELDS;

const card = field(phrase('Card number'), `${CARD_HEADERS} member patron borrower`);
const barcode = field(phrase('Barcode'), `${BARCODE_HEADERS} item itemid copy`);

export const LOAN_FIELDS = {
  card,
  barcode,
  dueDate: field(phrase('Due date'), 'duedate due datedue dueon dueat dueback returnby', 'date'),
  loanDate: field(
    phrase('Loan date'),
    `loandate loaned loanedon loanedat lent lenton lentat issuedate issued dateissued checkoutdate checkedout
    checkedoutat checkout borrowed borrowedon borrowdate dateborrowed dateout out`,
    'date',
  ),
  renewals: field(phrase('Renewals'), 'renewals renewalscount renewalcount timesrenewed renewed'),
  returned: field(
    phrase('Returned'),
    'returned returnedat returnedon returndate datereturned checkindate',
  ),
};
export type LoanField = keyof typeof LOAN_FIELDS;

export const HOLD_FIELDS = {
  card,
  barcode,
  isbn: field(phrase('ISBN'), 'isbn isbn13 isbn10'),
  title: field(phrase('Title'), 'title booktitle'),
  carrelTitleId: field(phrase("Carrel's id of the title"), 'carreltitleid'),
  issue: field(phrase('Issue or volume'), 'issue volume vol enumchron'),
  thisCopyOnly: field(phrase('This copy only'), 'thiscopyonly itemlevelhold'),
  placedDate: field(
    phrase('Date placed'),
    'placeddate placed placedon placedat dateplaced reservedate holddate requestdate requested date',
    'date',
  ),
  position: field(phrase('Place in the queue'), 'position priority queueposition'),
  pickupBranch: field(
    phrase('Pickup branch'),
    `pickupbranch pickup pickuplocation pickuplibrary ${BRANCH_HEADERS}`,
  ),
  paused: field(phrase('Paused'), 'paused suspend suspended frozen'),
};
export type HoldField = keyof typeof HOLD_FIELDS;

export const BALANCE_FIELDS = {
  card,
  amount: field(
    phrase('Amount owed'),
    `amountoutstanding balance outstanding amountowed owed owes amountdue debt amount fines fine
    fees`,
    'amount',
  ),
  date: field(phrase('Date'), 'date chargedate postedat', 'date'),
  note: field(phrase('Note'), 'note notes description reason'),
  carrelId: field(phrase('Carrel id'), 'carrelid'),
};
export type BalanceField = keyof typeof BALANCE_FIELDS;
