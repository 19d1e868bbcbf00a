manuals = Manual.where(shop_domain: "stand-in.myshopify.com")
manuals.create!(title: "Washing wool", body: "Wash by hand in cold water, and dry flat.", published: true)
manuals.create!(title: "Oiling a chopping board", body: "Rub in mineral oil once a month.")
manuals.create!(title: "Seasoning cast iron", body: "Bake a thin coat of oil for an hour.")

Shop.create!(shopify_domain: "neighbour.myshopify.com", shopify_token: "none")
Manual.create!(shop_domain: "neighbour.myshopify.com", title: "Polishing silver")
