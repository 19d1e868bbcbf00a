class CreateManuals < ActiveRecord::Migration[8.1]
  def change
    create_table :manuals do |t|
      t.string :shop_domain, null: false, index: true
      t.string :title, null: false
      t.text :body
      t.boolean :published, null: false, default: false
      t.json :product_ids, null: false, default: []
      t.timestamps
    end
  end
end
