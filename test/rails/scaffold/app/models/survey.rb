# A field of every kind, with no table.
class Survey
  include ActiveModel::Model
  include ActiveModel::Attributes

  %i[name email site phone query secret notes month week zone day size grouped tag].each { |name| attribute name, :string }
  %i[count volume maker_id].each { |name| attribute name, :integer }
  %i[agreed notify].each { |name| attribute name, :boolean }
  %i[born_on due_on].each { |name| attribute name, :date }
  attribute :color, default: "#ff0000"
  attribute :price, :decimal
  attribute :seen_at, :datetime
  attribute :opens_at, :time
  attribute :channels, default: -> { [] }
  attribute :colors, default: -> { [] }
  attribute :file

  validates :name, presence: true
  validates :count, numericality: { less_than: 2000 }, allow_nil: true
end
