/** The operations on an immutable array of rows, for the apps that render from one. */
export function operationsOn(read, write) {
  return {
    set: write,
    append: (data) => write(read().concat(data)),
    update: () => write(read().map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !!!` }))),
    swap() {
      const next = [...read()];
      [next[1], next[998]] = [next[998], next[1]];
      write(next);
    },
    remove: (id) =>
      write(
        read().toSpliced(
          read().findIndex((row) => row.id === id),
          1,
        ),
      ),
  };
}
