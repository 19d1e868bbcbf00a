vendors = %w[Northloom Tidewater Fernhill].map { |name| Vendor.create!(name: name) }

%w[Linen Wool Canvas Denim Silk].product(%w[apron cap jacket scarf shirt tote vest wallet wrap]).each_with_index do |words, index|
  Product.create!(
    title: words.join(" "), price: 12 + (index * 7 % 80), stock: index * 11 % 40, vendor: vendors[index % 3],
    status: index % 4 == 3 ? "draft" : "active", channels: %w[online], variants_attributes: [{ name: "Small" }, { name: "Large" }]
  )
end
