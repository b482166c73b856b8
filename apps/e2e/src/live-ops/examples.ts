// The request bodies that the live-ops API's documentation gives.

export const VARIABLES = [
  { key: 'max_bet', type: 'number', number_value: 100 },
  { key: 'welcome_text', type: 'string', string_value: 'hello' },
  {
    key: 'rates',
    type: 'table',
    table_value_type: 'number',
    items: [
      { key: 'bronze', number_value: 1.1 },
      { key: 'silver', number_value: 1.3 },
    ],
  },
  {
    key: 'titles',
    type: 'table',
    table_value_type: 'string',
    items: [
      { key: 'bronze', string_value: 'Bronze' },
      { key: 'silver', string_value: 'Silver' },
    ],
  },
  {
    key: 'steps',
    type: 'vector',
    table_value_type: 'number',
    items: [
      { index: 0, number_value: 10 },
      { index: 1, number_value: 20 },
    ],
  },
  {
    key: 'messages',
    type: 'vector',
    table_value_type: 'string',
    items: [
      { index: 0, string_value: 'hello' },
      { index: 1, string_value: 'world' },
    ],
  },
];

const entry = (time_second, picture, login, code, reward) => ({
  time_second,
  image: `http://localhost:8080/uploads/images/${picture}`,
  login,
  variables: [
    { key: 'promo_code', value: code },
    { key: 'reward', value: reward },
  ],
});

export const NOTIFICATION = {
  name: 'Welcome bonus',
  descriptions: [
    {
      language_id: 1,
      description: 'Hello {{login}}, promo {{promo_code}} after {{time_second}} seconds',
    },
    {
      language_id: 2,
      description: 'Привет {{login}}, промокод {{promo_code}} через {{time_second}} секунд',
    },
  ],
  variables: [{ key: 'promo_code' }, { key: 'reward' }],
  entries: [
    entry(30, 'a.png', 'Denis', 'WELCOME30', '100'),
    entry(60, 'b.png', 'Alex', 'WELCOME60', '200'),
  ],
};

export const BOARD = {
  key: 'top_balance',
  name: 'Top Balance',
  sort_order: 'desc',
  period_type: 'all_time',
  is_active: true,
};

export const GROUP = { key: 'vip', name: 'VIP', is_default: false };
