/** The FNV-1a hash of both, in 31 bits. A student who resumes needs it to stay as it is. */
export function seedFor(student: string, teacherSeed: number): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(`${teacherSeed} ${student}`)) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return hash >>> 1;
}
