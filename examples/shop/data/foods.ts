export interface Food {
  name: string;
  group: string;
  season: string;
}

const SEASONS_BY_GROUP = {
  Dairy: { Butter: "All year", Cheddar: "All year", "Goat’s cheese": "Spring" },
  Fruit: { Apple: "Autumn", Blackberry: "Summer", Clementine: "Winter", Rhubarb: "Spring" },
  Grains: { Barley: "Summer", Oats: "Autumn", Rye: "Summer" },
  Nuts: { Almond: "Autumn", Chestnut: "Winter" },
  Vegetables: { Asparagus: "Spring", Kale: "Winter", Pumpkin: "Autumn", Tomato: "Summer" },
};

export const GROUPS = Object.keys(SEASONS_BY_GROUP);

export const FOODS: Food[] = Object.entries(SEASONS_BY_GROUP)
  .flatMap(([group, foods]) => Object.entries(foods).map(([name, season]) => ({ name, group, season })))
  .sort((a, b) => a.name.localeCompare(b.name));
