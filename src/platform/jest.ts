/** Whether this code runs in Jest's sandbox, where `require` obeys the test's mocks. */
export const IN_JEST: boolean = Symbol.for('jest-native-promise') in globalThis;
