// A streaming JSON parser that reads JSON Lines too.
import { Tokenizer, TokenParser, type ParsedElementInfo, type TokenParserOptions } from '@streamparser/json';

/** Keeps each number as its digits. Converting a large id to a double could turn it into another row's id. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(digits: string): number {
    return digits as unknown as number;
  }
}

export function createParser(
  options: TokenParserOptions,
  onValue: (element: ParsedElementInfo) => void,
): { write: (text: string) => void; end: () => void } {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser({ ...options, separator: '' });
  tokenizer.onToken = (token) => parser.write(token);
  parser.onValue = onValue;
  return {
    write: (text) => tokenizer.write(text),
    end() {
      tokenizer.end();
      parser.end();
    },
  };
}
