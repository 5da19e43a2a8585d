import type { Shelf } from './shelf';

export const FICTION: Shelf[] = [
  {
    category: 'Classics',
    rack: 'A',
    mark: 'FIC',
    books: `
Pride and Prejudice | Jane Austen | 1813 | Courtship | Elizabeth Bennet misjudges Mr Darcy, who returns the favour.
Emma | Jane Austen | 1815 | Courtship | A confident matchmaker reads every heart wrongly, her own included.
Persuasion | Jane Austen | 1817 | Courtship | Anne Elliot meets again the naval officer she was talked into refusing.
Sense and Sensibility | Jane Austen | 1811 | Sisters | Two sisters, newly poor, take opposite roads through love.
Jane Eyre | Charlotte Brontë | 1847 | Governesses | A governess loves her employer, whose house holds a secret.
Wuthering Heights | Emily Brontë | 1847 | Revenge | A thwarted love ruins two families on the Yorkshire moors.
Great Expectations | Charles Dickens | 1861 | Orphans | A blacksmith's boy comes into money from an unknown benefactor.
A Tale of Two Cities | Charles Dickens | 1859 | French Revolution | Lives in London and Paris are caught up in the Terror.
Oliver Twist | Charles Dickens | 1838 | Orphans | A workhouse boy falls in with London pickpockets.
David Copperfield | Charles Dickens | 1850 | Coming of age | A writer looks back on the people who made him.
A Christmas Carol | Charles Dickens | 1843 | Ghosts | Three spirits give a miser one night to change.
Middlemarch | George Eliot | 1872 | Marriage | High hopes meet provincial life in a Midlands town.
Moby-Dick | Herman Melville | 1851 | Sea stories | Captain Ahab hunts the white whale that maimed him.
The Scarlet Letter | Nathaniel Hawthorne | 1850 | Puritans | Hester Prynne bears her town's judgement and keeps a name secret.
Adventures of Huckleberry Finn | Mark Twain | 1884 | Adventure | A boy and a man fleeing slavery raft down the Mississippi.
Little Women | Louisa May Alcott | 1868 | Sisters | The four March sisters grow up in New England.
War and Peace | Leo Tolstoy | 1869 | War | Russian families live through Napoleon's invasion.
Anna Karenina | Leo Tolstoy | 1878 | Marriage | A married woman gives up her place in society for an officer.
Crime and Punishment | Fyodor Dostoevsky | 1866 | Guilt | A former student kills for a theory and cannot live with it.
The Brothers Karamazov | Fyodor Dostoevsky | 1880 | Families | A father's murder tests three brothers.
Madame Bovary | Gustave Flaubert | 1857 | Marriage | A country doctor's wife wants the life that novels promised.
Les Misérables | Victor Hugo | 1862 | Justice | A former convict tries to do good while the law pursues him.
The Count of Monte Cristo | Alexandre Dumas | 1846 | Revenge | A sailor wrongly imprisoned returns rich and patient.
The Three Musketeers | Alexandre Dumas | 1844 | Adventure | D'Artagnan comes to Paris and makes three friends by challenging them.
Don Quixote | Miguel de Cervantes | 1605 | Adventure | A gentleman reads too many romances and rides out as a knight.
Frankenstein | Mary Shelley | 1818 | Monsters | A student makes a living being and abandons it.
Dracula | Bram Stoker | 1897 | Vampires | Letters and diaries trace a count's journey to England.
The Picture of Dorian Gray | Oscar Wilde | 1890 | Guilt | A portrait ages in place of its subject.
Tess of the d'Urbervilles | Thomas Hardy | 1891 | Country life | A poor young woman pays for the wrongs done to her.
Heart of Darkness | Joseph Conrad | 1899 | Colonialism | Marlow steams up an African river to find an ivory trader.
Robinson Crusoe | Daniel Defoe | 1719 | Sea stories | A castaway builds a life on an island.
Gulliver's Travels | Jonathan Swift | 1726 | Satire | A ship's surgeon visits four lands that mock his own.`,
  },
  {
    category: 'Fiction',
    rack: 'B',
    mark: 'FIC',
    books: `
The Great Gatsby | F. Scott Fitzgerald | 1925 | Wealth | A millionaire throws parties for the one guest he has lost.
To Kill a Mockingbird | Harper Lee | 1960 | Justice | Scout watches her father defend a Black man in 1930s Alabama.
The Catcher in the Rye | J. D. Salinger | 1951 | Coming of age | Expelled from school, Holden Caulfield drifts through New York.
Animal Farm | George Orwell | 1945 | Satire | The animals take over the farm, and the pigs take over the animals.
Lord of the Flies | William Golding | 1954 | Survival | Schoolboys stranded on an island turn on one another.
Of Mice and Men | John Steinbeck | 1937 | Friendship | Two ranch hands dream of land of their own.
The Grapes of Wrath | John Steinbeck | 1939 | Families | The Joads leave the Dust Bowl for California.
East of Eden | John Steinbeck | 1952 | Families | Cain and Abel play out again in the Salinas Valley.
The Old Man and the Sea | Ernest Hemingway | 1952 | Sea stories | A Cuban fisherman hooks the marlin of his life.
Mrs Dalloway | Virginia Woolf | 1925 | London | One June day, a party and a shell-shocked veteran.
To the Lighthouse | Virginia Woolf | 1927 | Families | A family outing is put off for ten years.
Ulysses | James Joyce | 1922 | Dublin | Leopold Bloom walks through one day in Dublin.
Beloved | Toni Morrison | 1987 | Slavery | A woman who escaped slavery is haunted by her daughter.
The Color Purple | Alice Walker | 1982 | Sisters | Celie finds her voice in letters to God and her sister.
Their Eyes Were Watching God | Zora Neale Hurston | 1937 | Marriage | Janie tells of three marriages and a hurricane.
Invisible Man | Ralph Ellison | 1952 | Identity | An unnamed Black narrator learns that nobody will see him.
Things Fall Apart | Chinua Achebe | 1958 | Colonialism | An Igbo leader's world gives way as missionaries arrive.
Half of a Yellow Sun | Chimamanda Ngozi Adichie | 2006 | War | Twin sisters and a houseboy live through the Biafran war.
One Hundred Years of Solitude | Gabriel García Márquez | 1967 | Families | Seven generations of Buendías rise and fall with Macondo.
Midnight's Children | Salman Rushdie | 1981 | India | A boy born at the moment of independence shares his country's fate.
The God of Small Things | Arundhati Roy | 1997 | India | Twins in Kerala learn who may be loved.
The Remains of the Day | Kazuo Ishiguro | 1989 | Memory | A butler on a motoring trip reconsiders his years of service.
Never Let Me Go | Kazuo Ishiguro | 2005 | Memory | Three friends learn what their boarding school was for.
Norwegian Wood | Haruki Murakami | 1987 | Coming of age | A song returns Toru to his student days in Tokyo.
The Kite Runner | Khaled Hosseini | 2003 | Friendship | Amir goes back to Kabul to atone for a betrayal.
Life of Pi | Yann Martel | 2001 | Survival | A boy shares a lifeboat with a tiger.
The Book Thief | Markus Zusak | 2005 | War | Death tells of a girl who steals books in Nazi Germany.
Catch-22 | Joseph Heller | 1961 | Satire | A bombardier cannot be grounded, because wanting to is sane.
Slaughterhouse-Five | Kurt Vonnegut | 1969 | War | A survivor of Dresden lives his life out of order.
The Bell Jar | Sylvia Plath | 1963 | Mental illness | A gifted student sinks after a summer in New York.
The Road | Cormac McCarthy | 2006 | Survival | A father and son walk south through a burned land.
Wolf Hall | Hilary Mantel | 2009 | Tudors | Thomas Cromwell rises at the court of Henry VIII.
Pachinko | Min Jin Lee | 2017 | Families | Four generations of a Korean family make a life in Japan.
The Joy Luck Club | Amy Tan | 1989 | Families | Four Chinese mothers and their American daughters tell their stories.
The Stranger | Albert Camus | 1942 | Guilt | A man is tried as much for his indifference as for a killing.
The Trial | Franz Kafka | 1925 | Justice | Josef K. is arrested and never told why.
The Master and Margarita | Mikhail Bulgakov | 1967 | Satire | The devil visits Soviet Moscow with a large cat.
All Quiet on the Western Front | Erich Maria Remarque | 1929 | War | German schoolboys go to the trenches.`,
  },
  {
    category: 'Fiction',
    rack: 'G',
    mark: 'SPA',
    language: 'es',
    books: `
Cien años de soledad | Gabriel García Márquez | 1967 | Familias | Siete generaciones de los Buendía, de la fundación al fin de Macondo.
El amor en los tiempos del cólera | Gabriel García Márquez | 1985 | Amor | Florentino espera a Fermina durante más de medio siglo.
La casa de los espíritus | Isabel Allende | 1982 | Familias | Los Trueba atraviesan un siglo convulso.
Pedro Páramo | Juan Rulfo | 1955 | Fantasmas | Un hijo busca a su padre en un pueblo de muertos.
Ficciones | Jorge Luis Borges | 1944 | Cuentos | Relatos de laberintos, espejos y bibliotecas sin fin.
Rayuela | Julio Cortázar | 1963 | Amor | Una novela entre París y Buenos Aires que admite más de un orden.
Como agua para chocolate | Laura Esquivel | 1989 | Amor | Tita pone en sus recetas lo que no puede decir.
La sombra del viento | Carlos Ruiz Zafón | 2001 | Libros | Un muchacho de Barcelona sigue el rastro de un autor olvidado.`,
  },
];
