import type { drive as english } from "../en/drive.js";

export const drive: Record<keyof typeof english, string> = {
  "drive.noLoop": "没有找到循环。请粘贴画直线、圆或椭圆的函数。",
  "drive.noInputs":
    "无法把图形传给这个程序。请把第 {0} 行的循环放进一个函数，参数为 (x1, y1, x2, y2)、(xc, yc, r) 或 (xc, yc, a, b)。",
  "drive.nothingDrawn":
    "{1} 能运行，但没有绘制或输出任何像素。请在第 {0} 行的循环中输出每个像素的 x 和 y。",
  "drive.otherShape":
    "{1} 画出的内容与传入的数不符。请修改第 {0} 行的函数，使它以整格为单位接收图形，并把每一格绘制或输出一次。",
  "drive.crashes": "{1} 还没有绘制就停在了第 {0} 行：{2}",
  "drive.cannotTell": "无法判断 {1} 是否正确，因为这里无法像你的电脑那样运行第 {0} 行：{2}",
  "drive.broken": "{1} 的第 {0} 行有错误：{2}",
  "drive.memory": "{1} 需要的内存超过了这里的上限 {2} MB。请把数组改小，1000 × 1000 就够了。",
  "drive.unknownRounding":
    "无法判断：第 {0} 行把小数传给了 {1}，而我们不知道它怎样处理小数。请先对 x 和 y 取整，或把 {1} 一并粘贴。",
  "drive.shading":
    "无法判断第 {0} 行的 {1} 是否正确：它在直线之外也画了一些像素，而我们看不到它们是否亮得可见。",
  "drive.fixedCenter": "没有找到传入中心的办法，所以中心从未改变。加中心坐标时的错误不会被发现。",
  "drive.thinEllipse": "椭圆很扁时它会漏掉尖端，教材的循环也是如此，所以不算错。",
  "drive.closeCall":
    "在个别曲线上，两个像素几乎一样近时它选了另一个，有些教材也是如此，所以不算错。",
  "drive.oneArc": "它只给出曲线的一部分，没有对称点。这一部分是正确的。",
  "drive.clipped": "它略去了坐标为负的像素，视同在屏幕之外。",
  "drive.cutShort": "运行时间过长，{1} 个图形中只试了 {0} 个。",
};
