import type { Vocabulary } from './vocabulary';

const LANGUAGES = {
  en: 'english',
  es: 'spanish',
  fr: 'french',
  de: 'german',
  it: 'italian',
  pt: 'portuguese',
  nl: 'dutch',
  pl: 'polish',
  ru: 'russian',
  uk: 'ukrainian',
  ar: 'arabic',
  hi: 'hindi',
  zh: 'chinese',
  ja: 'japanese',
  ko: 'korean',
  vi: 'vietnamese',
};

export const english: Vocabulary = {
  openers: `hi, hello, hey, excuse me, i, im, id, ive, me, my, we, you, youve, your, it, its,
    is, am, are, was, were, be, do, does, did, can, could, would, should, have, has, got, get,
    there, any, some, all, every, more, other, another, else, that, this, those, want, wanted,
    need, needs, like, love to, looking, look, searching, search, find, trying, try, show, give,
    tell, recommend, suggest, read, listen, borrow, check out, take out, request, renew, hold,
    know, wondering, if, just, really, favorite, favourite, carry, own, shelf, located, doing,
    start, begin, interested, supposed, said, told, happened, causes, caused, one with,
    one where`,
  closers: `is, it, you, have, got, there, here, now, available, in stock, on the shelf,
    in the library, at the library, to borrow, to read, for me, for school, for class,
    for homework, for book club, for my class, for adults, full text, pdf, download, like,
    write, wrote, written, his, her, their, anywhere, again, in order, in it, in them, thanks,
    thank you, about`,
  doubtful: {
    openers:
      'will, may, good, best, new, popular, famous, library, help, stock, watch, reserve, list',
    closers:
      'work, works, free, online, collection, made, mean, today, come from, live, eat, happen, form, formed, invented',
  },
  questions: 'how, what, whats, why, where, wheres, when, which, who',
  fillers: `please, pls, plz, book, title, copy, copies, edition, version, translation,
    volume, vol, bk, part, pt, number, installment, instalment, anything, something, everything,
    stuff, material, materials, literature on, author, writer`,
  plurals: 'books, titles, novels, stories',
  citing: `ed, eds, edn, edited, editor, editors, trans, tr, transl, translated, translator, et al, p,
    pp, pg, page, pages, ch, chap, chapter, cf, ibid, op cit, see, rev, revised, reprint, reprinted,
    retrieved, accessed, available at, isbn, doi, url, university press, press, publisher,
    publishers, publishing, publications, inc, ltd, co, company, print, web, kindle, year, address,
    original work published, originally published, introduction by, foreword by, illustrated by, nd`,
  last: 'last, final, latest, newest',
  next: 'sequel, sequel to, next book, book after, comes after',
  wants: {
    author: `by, written by, the author, from the author, works of, works by, writings of,
      books from, novels of, plays of, poems of`,
    topic: `about, books on, book on, something on, anything on, information, info, facts, project on,
      report on, essay on, paper on, homework on, research on, material on, guide to, introduction to,
      learn, learning about, regarding, related to, on the subject of, on the topic of, how to,
      how do, how does, how did, how are, how is, how can i, how do i, why do, why are, why is, why did,
      what is, what are, what was, what were, what do, what causes, what happened, who was, who were,
      who is, history of, biography, biographies, life of, and his life, and her life, life in,
      stories with, books with, set in, for beginners`,
    title: 'called, named, titled, entitled, who wrote',
    series: 'series, saga, trilogy, in order, start with',
  },
  kinds: {
    children: `for kids, for children, for a child, for my son, for my daughter, for toddlers,
      for young readers, kids book, kids books, childrens book, childrens books, picture book,
      picture books, year old, year olds, bedtime`,
    teenagers: 'for teens, for teenagers, for young adults, young adult, ya',
    fiction: 'novel, novels, story, stories, fiction, tales',
    biography: 'biography, biographies, life of, and his life, and her life, who was',
    history: 'history',
    poetry: 'poem, poems, poetry',
    drama: 'plays, the play',
    largePrint: 'large print, large type, big print',
  },
  formats: {
    hardcover: 'hardcover, hardcovers, hard cover, hardback, hardbacks',
    paperback: 'paperback, paperbacks, softcover, soft cover',
    ebook: 'ebook, ebooks, e book, e books, epub, for kindle, on kindle',
    audiobook: 'audiobook, audiobooks, audio book, audio books, on audio, on cd, on tape, audio cd',
    dvd: 'dvd, dvds, blu ray, the movie, the film',
    magazine: 'magazine, magazines',
    newspaper: 'newspaper, newspapers',
  },
  languages: Object.fromEntries(
    Object.entries(LANGUAGES).map(([code, name]) => [
      code,
      `in ${name}, ${name} books, ${name} translation, ${name} edition, ${name} version`,
    ]),
  ),
  synonyms: `world war 1, first world war, great war > world war 1914
    world war 2, second world war > world war 1939
    american revolution, revolutionary war, war of independence > united states revolution
    american, america > united states
    british, britain, uk > great britain, england
    english > england
    scottish > scotland
    irish > ireland
    welsh > wales
    french > france
    german > germany
    spanish > spain
    italian > italy
    russian > russia, soviet union
    chinese > china
    japanese > japan
    mexican > mexico
    canadian > canada
    australian > australia
    african > africa
    egyptian > egypt
    greek > greece
    roman, roman empire > rome
    ancient > antiquities
    middle ages, medieval
    antarctic, antarctica, south pole
    arctic, north pole
    native american, american indian > indians north america
    black history > african americans history
    viking, northmen
    kid, child
    teen, teenager, adolescent
    cooking, cookery, cookbook, recipes
    car, automobile
    plane, airplane > aeronautics
    train, railway, railroad
    boat building, build a boat > boatbuilding
    bug > insect
    chicken, hen > poultry
    puppy > dog
    kitten > cat
    bunny > rabbit
    pony > horse
    mushroom, fungus
    movie, film, motion picture
    space, stars, planets > astronomy
    weather > meteorology
    rocks > geology
    fossil > paleontology
    farming, agriculture
    beekeeping, keeping bees > bee culture
    slave, slavery
    witch, witchcraft
    myth, mythology
    folk tale, folktale, folklore
    sci fi, scifi, science fiction
    mystery, whodunit > detective
    scary > horror
    funny > humor
    manners, etiquette
    expedition > exploration
    poem, poetry`,
};
