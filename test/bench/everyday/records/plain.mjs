const item = (id) => ({ stock: 20 + (id % 13), price: 5 + (id % 7), sold: 0, orders: 0 });
function sell(r, wanted) {
  if (r.stock < wanted) {
    r.stock += 40;
    r.orders++;
  }
  r.stock -= wanted;
  r.sold += wanted;
}
const items = Array.from({ length: 500 }, (_, i) => item(i));
for (let day = 0; day < 220000; day++) for (let i = 0; i < 500; i++) sell(items[i], (day + i) & 7);
console.log(String(items.reduce((sum, r) => sum + r.sold * r.price - r.orders, 0)));
