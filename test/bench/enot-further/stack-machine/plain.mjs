// prettier-ignore
const program = [
  [0, 1], [2, 31], [5, 0], [0, 0], [4, 0], [8, 0], [6, 7], [7, 0], [1, 1],
  [0, 0], [2, 1], [3, 0], [8, 0], [1, 0], [10, 5000000], [11, 0], [12, 0],
].map(([code, operand]) => ({ code, operand }));
// prettier-ignore
function execute() {
  const stack = new Int32Array(16);
  const memory = new Int32Array(16);
  for (let top = 0, place = 0; ; ) {
    const { code, operand } = program[place++];
    switch (code) {
      case 0: stack[++top] = memory[operand]; break;
      case 1: memory[operand] = stack[top--]; break;
      case 2: stack[++top] = operand; break;
      case 3: top--; stack[top] += stack[top + 1]; break;
      case 4: top--; stack[top] -= stack[top + 1]; break;
      case 5: top--; stack[top] = Math.imul(stack[top], stack[top + 1]); break;
      case 6: stack[top] >>= operand; break;
      case 7: top--; stack[top] ^= stack[top + 1]; break;
      case 8: top++; stack[top] = stack[top - 1]; break;
      case 9: top--; break;
      case 10: stack[top] = stack[top] < operand ? 1 : 0; break;
      case 11: if (stack[top--] !== 0) place = operand; break;
      default: return memory[1];
    }
  }
}
console.log(execute());
