# Renders the jobs on standard input in a Rails app with records, attachments and rich text.
require "logger"
require "ostruct"
require "rails"
%w[active_record/railtie active_storage/engine action_controller/railtie action_text/engine].each { |part| require part }

ENV["DATABASE_URL"] = "sqlite3::memory:"

class Shop < Rails::Application
  config.load_defaults 7.2
  config.root = ARGV.fetch(0)
  config.eager_load = config.enable_reloading = false
  config.secret_key_base = "test"
  config.logger = Logger.new(nil)
  config.time_zone = "Tokyo"
  config.active_job.queue_adapter = :test
  config.active_storage.service = :disk
  config.active_storage.service_configurations = { disk: { service: "Disk", root: File.join(ARGV.fetch(0), "storage") } }
end

FileUtils.cp_r(File.expand_path("../../../dist/templates/rails/app", __dir__), ARGV.fetch(0))
Shop.routes.append { resources :products, :vendors }
Shop.initialize!

ActiveRecord::Migration.verbose = false
[ ActiveStorage::Engine, ActionText::Engine ].each { |engine| Dir[engine.root.join("db/migrate/*.rb")].each { |path| require path } }
[ CreateActiveStorageTables, CreateActionTextTables ].each { |migration| migration.migrate(:up) }
ActiveRecord::Schema.define do
  create_table(:vendors) { |table| table.string :name }
  create_table :products do |table|
    table.string :title
    table.decimal :price, precision: 10, scale: 2
    table.integer :status
    table.references :vendor
  end
end

class Vendor < ActiveRecord::Base
  def to_s = name
end

class Product < ActiveRecord::Base
  belongs_to :vendor
  has_one_attached :photo
  has_rich_text :description
  enum :status, %i[draft active]
  validates :title, presence: true
end

class ProductsController < ActionController::Base
  helper PolarisHelper, PolarisReactHelper
end

class Note
  def render_in(view) = view.tag.b("Note")
end

Money = Struct.new(:cents) { def to_s = format("$%.2f", cents / 100.0) }

Vendor.create!([ { name: "Acme" }, { name: "Bolt & Co" } ])
Product.create!(title: "Tea", price: "7.50", status: :draft, vendor: Vendor.last, description: "<p>Good <b>tea</b> &amp; more</p>")
  .photo.attach(io: StringIO.new("a"), filename: "tea.png", content_type: "image/png", identify: false)

results = JSON.parse($stdin.read.force_encoding("UTF-8")).map do |job|
  { html: ProductsController.render(inline: "<% value = (#{job["value"]}) %>#{job["source"]}") }
rescue StandardError, SyntaxError, SystemStackError => error
  { error: error.message }
end
puts JSON.generate(results)
