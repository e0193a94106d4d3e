// Apart from the locales, since only the one-file page needs them.

const en = {
  back: "Back to the lab",
  contents: "Contents",
  turn: "Turn",
};

export const WORDS = {
  en,
  "zh-CN": {
    back: "返回实验室",
    contents: "目录",
    turn: "旋转",
  } satisfies typeof en,
};
