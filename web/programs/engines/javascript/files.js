/** The Worker's own JavaScript runs the program, so there is nothing to load. */
export const files = {};
export const notices = [];
