/**
 * The ideas that headers are made of, each with its words in English, Spanish, Portuguese, French,
 * German, Italian, Dutch and Indonesian, in small letters and without accents. A word stands for
 * one idea; where it has two meanings, the fields claim it with a `?` and the values decide.
 */
export const IDEAS: Record<string, string> = {
  number: `no nr nro num n nbr nb numero nummer nomor nomer`,
  id: `identifier identification identificador identificacao identificacion identifiant kennung
    identificativo identitas uid`,
  code: `codigo cod codice kode kurzel`,
  name: `nombre nome nom naam nama namen nominativo`,
  date: `dt dte fecha data datum tanggal tgl dated`,
  year: `yr ano anio annee jahr anno jaar tahun thn th`,
  type: `typ tipo tipologia art soort jenis tipe kind sorte nature`,
  total: `totaal totale gesamt`,
  main: `primary principal principale haupt hoofd utama full complete completo complet volledige
    lengkap current actual atual aktuell proper legal`,
  other: `additional secondary co otro otros outro outros autre weitere altri andere lain tambahan`,

  book: `bk libro livro livre buch boek buku obra ouvrage opera document documento dokument pustaka`,
  books: `libros livros livres bucher libri boeken`,
  copy: `item ejemplar exemplar exemplaire esemplare copia exemplaar eksemplar ex ej expl medien medium
    holding asset`,
  copies: `ejemplares exemplares exemplaires exemplare esemplari copie copias exemplaren eks`,
  title: `tit tittle titel titre titulo titolo judul tytul intitule название 书名 書名 タイトル`,
  sub: `unter sous sotto onder anak`,
  original: `orig originale originaux oorspronkelijke asli alternate alternative parallel`,
  author: `auther auth aut autor autora auteur autore autori verf verfasser verfasserin pengarang penulis
    schrijver writer escritor autoria creator автор 作者 著者`,
  editors: `herausgeber hrsg redacteur curatore organizador penyunting`,
  publisher: `pub verl verlag editeur editorial editora editore editrice penerbit uitgever uitgeverij
    publishing`,
  published: `publication publish publ publicacion publicado publicacao parution erscheinung
    erschienen pubblicazione uitgave publicatie verschijning terbit penerbitan release released`,
  place: `lugar local lieu ort luogo plaats tempat`,
  edition: `ed edn edicion edicao auflage aufl ausgabe edizione druk editie edisi cetakan`,
  language: `lang sprache langue idioma lingua lengua bahasa taal`,
  pages: `page pp pg pgs pag pagina pagine pagination seite halaman hal hlm bladzijde blz collation
    umfang kolasi`,
  subject: `subj topic schlagwort schlagworter sujet matiere materia assunto tema tematica thematique thema theme
    soggetto soggetti argomento onderwerp subjek subyek topik descriptor descripteur`,
  category: `cat kategorie categorie categoria kategori categories`,
  genre: `genero genere gattung sachgebiet sachgruppe`,
  tag: `keyword etiqueta stichwort stichworter trefwoord`,
  series: `serie seri reihe collana reeks saga`,
  summary: `synopsis sinopsis sinopse abstract abstrak annotation resume resumen resumo riassunto
    trama inhalt zusammenfassung samenvatting ringkasan blurb`,
  description: `desc descr beschreibung descripcion descricao descrizione beschrijving omschrijving
    deskripsi`,
  barcode: `cb strichcode streepjescode barkode barre barra batang`,
  accession: `acc accn tombo tombamento inventory inv inventario inventaire inventar inventaris
    zugang induk ing ingresso ingreso entree entrada masuk patrimonio`,
  registration: `reg regn registered register registro registo registre registrasi registrazione
    registratie enregistrement`,
  quantity: `qty qte qtd qtde count cantidad cant quantidade quantite anzahl menge quantita aantal
    jumlah jml stock stok existencia unidade`,
  format: `formato formaat binding media support supporto soporte suporte encuadernacion
    encadernacao einband reliure gmd itype tdoc`,
  material: `materiale materiaal materiel bahan`,
  condition: `cond zustand condicion condicao conservacion conservacao condizione condizioni
    conservazione conditie toestand kondisi keadaan`,
  state: `estado etat stato staat`,
  status: `estatus statut situacion situacao situation availability disponibilidad disponibilidade
    disponibilite disponibilita verfugbarkeit beschikbaarheid ketersediaan`,
  available: `disponible disponivel disponibile verfugbar beschikbaar tersedia`,
  price: `cost preis prix precio preco harga prezzo prijs coste costo custo cout kosten mrp`,
  value: `valor valeur wert valore waarde nilai`,
  replacement: `replace reposicion reposicao remplacement ersatz sostituzione vervanging`,
  purchase: `purchased bought acquired acquisition acq accessioned received receipt compra
    adquisicion aquisicao achat kauf anschaffung erwerbung acquisto acquisizione aankoop aanschaf
    pembelian beli pengadaan perolehan terima`,
  added: `entry entered alta ajout`,
  call: `panggil chamada rufnummer`,
  shelfmark: `classmark sign signatur signatura cote collocazione segnatura signatuur plaatsing cota`,
  classification: `clasificacion classificacao klassifikation systematik classificazione
    classificatie klasifikasi dewey ddc cdd cdu udc siso`,
  class: `clase classe klasse klas kelas turma curso`,
  rack: `bookcase regal rak estanteria estante kast armario armoire armadio almirah cupboard lemari`,
  shelf: `shelving shelves prateleira anaquel balda etagere rayon fach scaffale ripiano plank`,
  location: `loc standort ubicacion localizacion localizacao emplacement localisation ubicazione
    posizione locatie standplaats lokasi letak`,
  collection: `ccode coll fond coleccion colecao coleccao fondo fonds sammlung bestand raccolta collectie
    koleksi acervo`,
  volume: `vol tomo tome bd band deel jilid enumchron`,
  branch: `campus sucursal sede filial filiale zweigstelle succursale vestiging filiaal cabang`,
  library: `lib biblioteca bibliotheque bibliothek bucherei bibliotheek perpustakaan`,
  home: `owning permanent heimat`,
  lost: `missing perdido extraviado perdu verloren vermisst smarrito perso vermist hilang`,
  withdrawn: `discarded weeded deaccessioned withdrawal baja baixa descartado expurgado pilon
    desherbe ausgesondert makuliert scartato afgeschreven`,
  damaged: `damage danado deteriorado danificado abime beschadigt danneggiato beschadigd rusak`,
  reference: `ref referencia consulta consultation prasenz consultazione naslag referensi`,
  only: `solo somente seulement nur alleen hanya`,
  not: `exclu escluso excluido non nicht niet tidak nao`,
  lendable: `loanable circulate circulates circulating borrowable prestable emprestavel empruntable
    ausleihbar prestabile uitleenbaar`,
  note: `remark nota notiz observacion observacao observacoes observation obs remarque bemerkung
    anmerkung osservazioni opmerking notitie catatan keterangan ket`,
  comment: `comentario commentaire kommentar commento commenti commentaar komentar`,

  member: `patron borrower reader user socio lector usuario leitor utente utilizador lecteur adherent
    usager abonne emprunteur membre membro miembro leser benutzer nutzer mitglied lettore lid lener
    lezer anggota peminjam`,
  student: `pupil learner alumno alumna estudiante aluno estudante eleve etudiant schuler studente
    alunno leerling siswa mahasiswa murid`,
  card: `tarjeta carnet carne cartao carteira carteirinha carte ausweis karte tessera pas kaart kartu`,
  enrolment: `enrollment admission adm roll matricula matricule matricola matrikel nis nisn nim npm`,
  first: `given depan primer primeiro primo vor voor`,
  last: `family famille familie familia belakang nach achter`,
  middle: `tengah segundo tussenvoegsel`,
  firstname: `forename fname prenom roepnaam voornamen`,
  surname: `lname apellido sobrenome apelido cognome`,
  email: `mail courriel correo surel emailpro`,
  electronic: `electronico electronique eletronico elettronica`,
  phone: `telephone tel telf tlf tfno telefon telefono telefone fone telefoon telepon telp`,
  mobile: `cell movil celular telemovel portable handy mobil cellulare mobiel gsm hp ponsel whatsapp`,
  address: `addr adresse direccion domicilio endereco morada anschrift indirizzo adres alamat`,
  street: `calle rua logradouro rue strasse str via straat jalan`,
  house: `haus huis civico`,
  city: `town ciudad localidad poblacion municipio cidade localidade ville commune stadt wohnort
    citta comune woonplaats stad kota`,
  region: `province county provincia regiao regione bundesland provincie provinsi uf`,
  postal: `post zip postale pos`,
  postcode: `plz postleitzahl cp cep cap`,
  country: `pais pays land paese nazione negara`,
  membership: `membresia adhesion abonnement mitgliedschaft lidmaatschap keanggotaan`,
  group: `grupo groupe gruppe gruppo groep grup kelompok`,
  joined: `join enrolled since inscripcion inscricao cadastro adesao inscription anmeldung anmelde
    angemeldet eintritt seit iscrizione inschrijving inschrijf ingeschreven daftar pendaftaran
    bergabung`,
  expiry: `expires expire expiration exp caducidad caduca expiracion validade validez echeance ablauf
    scadenza verval verloop kedaluwarsa kadaluarsa`,
  valid: `valido valida valable validite gultig gueltig geldig berlaku vigencia`,
  until: `till through thru end hasta ate jusqu jusquau fin bis ende fino tot eind hingga sampai`,
  blocked: `block barred debarred banned restricted sancionado sancion bloqueado bloque gesperrt sperr sperre bloccato
    geblokkeerd diblokir`,
  active: `enabled activo ativo actif aktiv attivo actief aktif`,
  reason: `motivo motif raison grund reden alasan`,

  loan: `loaned lent issued checkout borrowed borrow prestamo prestado emprestimo pret emprunt
    ausleihe ausleih ausgeliehen entliehen leih prestito uitleen uitgeleend geleend pinjam peminjaman`,
  due: `vencimiento vence vencimento limite prevista prevue prevu fallig falligkeit frist inlever
    jatuh tempo batas harus expected`,
  return: `devolucion devolucao entrega retour ruckgabe restituzione kembali pengembalian`,
  returned: `checkin retorno devuelto devolvido rendu zuruck zuruckgegeben restituito ingeleverd
    teruggebracht dikembalikan`,
  renewal: `renewed renovacion renovacoes renovacao renouvellement prolongation verlangerung rinnovi
    verlenging perpanjangan`,
  hold: `reserve reserved reservation request requested reserva vormerkung prenotazione reservering
    reservasi pemesanan placed`,
  position: `priority posicion prioridad posicao prioridade rang priorite positie urutan`,
  pickup: `recogida retirada retrait abhol ritiro afhaal pengambilan`,
  amount: `importe monto montante montant betrag importo bedrag`,
  balance: `saldo solde debt deuda divida dette schuld debito owed owes outstanding tunggakan`,
  paid: `payment pagado pago paye regle bezahlt pagato betaald dibayar bayar lunas`,
  fine: `fee multa amende gebuhr boete denda`,

  /** Whatever has one of these is about something else than the field that it also names. */
  elsewhere: `parent guardian mother father emergency teacher spouse tutor padre madre responsavel
    responsable mae pai eltern genitore ouder wali ayah ibu guru altcontact guarantor
    birth birthday born dob nacimiento nascimento naissance geburt nascita geboorte lahir death
    age edad idade alter eta leeftijd umur usia gender sex sexo nationality bio grade homeroom
    school escuela escola ecole schule scuola sekolah district
    rating review read reading finished started began completed owned exclusive recommended
    image img cover photo thumbnail url file filename path website web
    old previous former anterior ancien seen modified updated created changed timestamp
    bill invoice vendor supplier donor source fund discount tax currency
    username login password role lccn oclc asin goodreads work best small illustrator translator
    narrator salutation job rights`,
};

/** Words that say nothing about a column. */
export const FILLERS = `of the for on at in and or de del dans la el los las le les du des da do dos das
  di dal della dello dell der die den van het al per en em au am im op und et dan
  dc biblio biblioitems tbl fld col field kurz libelle line linea zeile statement heading headings mots mot
  paterno materno casa maison`;
