const ROWS = [
  "sku,period,unit_cost,order_cost,holding_rate,current_price,current_demand,current_stock,price_elasticity,stock_elasticity,current_lot_size,pack_size,max_stock,max_price_change,price_ending",
  "Espresso beans 1 kg,week,11.2,45,60%/year,19.99,84,140,2.4,0.12,240,12,480,20%,0.99",
  "Filter coffee 500 g,week,4.1,45,60%/year,7.49,160,260,2.6,0.1,480,24,960,20%,0.49",
  "Green tea 100 g,week,2.3,30,45%/year,5.99,46,120,1.8,0.08,200,20,400,20%,0.99",
  "Olive oil 750 ml,week,6.4,60,35%/year,10.99,120,210,2.9,0.15,360,6,600,20%,0.99",
  "Dark chocolate,week,1.1,25,50%/year,2.49,410,600,2.1,0.22,1000,50,1500,20%,0.49",
  "Wildflower honey,week,4.8,35,30%/year,8.99,38,90,2,0.1,144,12,240,20%,0.99",
  "Sourdough crackers,week,1.6,25,70%/year,3.49,150,220,2.2,0.18,360,18,540,20%,0.49",
  "Moka pot,week,17,80,28%/year,32.99,11,40,2.3,0.2,60,4,96,20%,0.99",
  "Hand grinder,week,38,80,28%/year,64.99,5,18,2.7,0.16,24,2,40,20%,0.99",
  "Glass teapot,week,12.5,70,28%/year,24.99,9,36,1.9,0.14,48,6,72,20%,0.99",
];

/** A small, made-up catalogue to try the page with. */
export const exampleFile = () => new File([ROWS.join("\n")], "Made-up deli.csv");
