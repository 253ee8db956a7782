// Runs before each test file of every project. An error that is only printed fails the test, as a thrown one does.
// Quoin prints an error that has no caller to throw to. A test that expects one stubs `reportError` or spies on `console.error`.
import { format } from 'node:util';

const errors = [];
console.error = globalThis.reportError = (...parts) => void errors.push(format(...parts));

const check = () => expect(errors.splice(0), 'errors that no test expects').toEqual([]);
afterEach(check);
afterAll(check);
