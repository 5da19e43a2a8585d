/** Keeps the answers of a pure function, and forgets them all when there are too many. */
export function remember<Answer>(
  most: number,
  work: (text: string) => Answer,
): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size >= most) answers.clear();
      answer = work(text);
      answers.set(text, answer);
    }
    return answer;
  };
}

/** Keeps the answer of a pure function for as long as the object that it is about lives. */
export function rememberFor<Key extends object, Answer>(
  work: (key: Key) => Answer,
): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    const answer = answers.get(key) ?? work(key);
    answers.set(key, answer);
    return answer;
  };
}
