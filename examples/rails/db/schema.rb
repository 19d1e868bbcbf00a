ActiveRecord::Schema[7.1].define(version: 1) do
  create_table :vendors do |t|
    t.string :name, null: false
  end

  create_table :products do |t|
    t.string :title, null: false
    t.text :description
    t.decimal :price, precision: 10, scale: 2
    t.boolean :taxable, default: true, null: false
    t.string :status, default: "draft", null: false
    t.json :channels, default: [], null: false
    t.date :available_on
    t.integer :stock, default: 0, null: false
    t.references :vendor, foreign_key: true
    t.timestamps
  end

  create_table :variants do |t|
    t.references :product, null: false, foreign_key: true
    t.string :name, null: false
    t.string :sku
  end

  create_table :active_storage_blobs do |t|
    t.string :key, null: false, index: { unique: true }
    t.string :filename, null: false
    t.string :content_type
    t.text :metadata
    t.string :service_name, null: false
    t.bigint :byte_size, null: false
    t.string :checksum
    t.datetime :created_at, null: false
  end

  create_table :active_storage_attachments do |t|
    t.string :name, null: false
    t.references :record, null: false, polymorphic: true
    t.references :blob, null: false
    t.datetime :created_at, null: false
  end

  create_table :active_storage_variant_records do |t|
    t.references :blob, null: false
    t.string :variation_digest, null: false
  end
end
