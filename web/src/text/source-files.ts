/** The names of files that hold a program, whether or not we can run its language. */
export const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|pyw?|ipynb|[cm]?js|html?|java|cs|m|pde|as)$/i;
